// Writes the code of a workload that is shaped like an application, once for each library.
//
// Real code has many functions that return Options or Results of different payloads, and many places that call
// one or two methods on them. So no call inside a library sees just one callback or one payload, as
// it does in a loop over a single chain.

const [FUNCTIONS, SITES] = [60, 240];

/** Calls on an Option in four public code bases, each ported to mayhap. */
const CALLS = {
  map: 692,
  tap: 597,
  unwrapOr: 508,
  andThen: 487,
  mapOrElse: 336,
  isSome: 181,
  filter: 148,
  isSomeAnd: 120,
};

/** For each kind of application: how often each call is drawn, and how a caller tests what a site leaves. */
export const WITH_OPTIONS = { calls: CALLS, test: 'isSome' };

/** A call on a Result is drawn as often as its like on an Option, and `mapErr` as often as `tap`. */
export const WITH_RESULTS = {
  calls: {
    map: CALLS.map,
    mapErr: CALLS.tap,
    unwrapOr: CALLS.unwrapOr,
    andThen: CALLS.andThen,
    match: CALLS.mapOrElse,
    isErr: CALLS.isSome,
  },
  test: 'isErr',
};

/** Of their chains, 84% were one call long and 14% two. The few longer ones count as two here. */
const SHARE_OF_TWO_CALLS = 0.16;

/** For each payload: the code that makes one of the number `n`, and a number of the payload `v`. */
const PAYLOADS = [
  ['n', 'v + 1'],
  ['n + 0.5', 'Math.floor(v)'],
  ['WORDS[n % 3]', 'v.length'],
  ['({ id: n })', 'v.id'],
  ['[n, n]', 'v[1]'],
  ['n % 2 === 0', '(v ? 2 : 3)'],
];

/** These give an Option or a Result, and so another call can follow them. */
const STEPS = ['map', 'tap', 'andThen', 'filter', 'mapErr'];

function pick(random, calls, names) {
  let rest = random() * names.reduce((sum, name) => sum + calls[name], 0);
  return names.find((name) => (rest -= calls[name]) < 0);
}

/** The code of one call on `option`. `size` is the code that makes a number of its payload. */
function callOf(dialect, name, option, size, random) {
  const bodies = {
    map: size,
    tap: `(seen += ${size})`,
    andThen: `find${Math.floor(random() * FUNCTIONS)}(${size})`,
    filter: `${size} > 2`,
    isSomeAnd: `${size} > 2`,
    mapOrElse: size,
    mapErr: 'WORDS[v.length % 3]',
    match: size,
  };
  return dialect[name](option, bodies[name]);
}

/**
 * The module of one library's part, in which each site takes a number. `dialect` says how a
 * library writes each call, given the code of the Option and that of a callback's body over `v`.
 */
export function writeApplication(name, { calls, test }, dialect, random) {
  const steps = STEPS.filter((step) => step in calls);
  const functions = Array.from({ length: FUNCTIONS }, (_, index) => {
    const [make] = PAYLOADS[index % PAYLOADS.length];
    const fails = `(n + ${index}) % 4 === 0`;
    const made = dialect.make?.(fails, make) ?? dialect.wrap(`(${fails} ? null : ${make})`);
    return `function find${index}(n) { return ${made}; }`;
  });

  const sites = Array.from({ length: SITES }, (_, index) => {
    let [code, size] = [`find${index % FUNCTIONS}(n)`, PAYLOADS[index % PAYLOADS.length][1]];
    const names = [pick(random, calls, Object.keys(calls))];
    if (random() < SHARE_OF_TWO_CALLS) names.unshift(pick(random, calls, steps));
    for (const call of names) {
      code = callOf(dialect, call, code, size, random);
      if (call === 'map') size = 'v + 1';
      if (call === 'andThen') size = "(typeof v === 'number' ? 3 : 2)";
    }
    const result = STEPS.includes(names.at(-1)) ? dialect[test](code) : code;
    return `(n) => { let v; return ${result}; },`;
  });

  return `${dialect.imports}
const WORDS = ['a', 'word', 'some words'];
let seen = 0;
const takeSeen = () => [seen, (seen = 0)][0];
${functions.join('\n')}
const sites = [
${sites.join('\n')}
];
export const ${name} = { sites, takeSeen };
`;
}

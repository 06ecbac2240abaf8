// Generates programs around chains. `log`, `boom` and `keep` make their order and errors visible.
import fc from 'fast-check';

const pick = (...choices) => fc.constantFrom(...choices);
const text = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw(parts, ...values));

/** Parameters take these names too, and so shadow them. `Option` is then no longer ours. */
const name = pick('a', 'b', 'a', 'b', 'undefined', 'Object', '_value1_');

const leaf = fc.oneof(
  { weight: 4, arbitrary: name },
  {
    weight: 4,
    arbitrary: pick(
      '0',
      '1',
      '-2',
      "''",
      "'x'",
      'null',
      'NaN',
      'false',
      '[]',
      '{}',
      '({ x: 1, constructor: 2 })',
    ),
  },
  pick('this', 'arguments[0]', 'count++', 'again()', '(a = 7)', '(() => {}).name', '(() => 1)'),
  pick('log(1)', 'log(2)', 'log(null)', 'log(3)', 'log(0)', 'log(4)', 'boom()', 'late'),
);

/** `pause` is `await` or `yield` where the enclosing function allows one. */
function grammar(pause, inner) {
  return fc.letrec((tie) => {
    const nested = (...choices) =>
      fc.oneof({ maxDepth: 3, depthIdentifier: 'program' }, ...choices);
    const value = tie('value');
    const within = inner ?? { value, open: tie('open') };
    const body = within.value;
    const callback = fc.oneof(
      { weight: 6, arbitrary: text`(${name}) => (${body})` },
      text`() => (${body})`,
      text`(${name}) => { return ${body}; }`,
      text`(a, b) => (${body})`,
      text`(a = 5) => (${body})`,
      text`({ x: a }) => (${body})`,
      text`function (${name}) { return log([this, arguments.length, ${body}]); }`,
      pick('log', 'spy', 'tools.spy', 'log(spy)', 'late', '1'),
    );
    const step = fc.oneof(
      {
        weight: 4,
        arbitrary: text`.${pick('map', 'map', 'filter', 'reject', 'tap', 'tapNone')}(${callback})`,
      },
      text`.prop(${fc.oneof(pick("'x'", "'constructor'", "'length'", "'toString'", '0', 'key'), value)})`,
      text`.${pick('andThen', 'orElse')}((${fc.oneof(name, pick(''))}) => ${within.open})`,
    );
    const start = fc.oneof(
      { weight: 4, arbitrary: text`Option.fromNullable(${value})` },
      { weight: 2, arbitrary: text`some(${value})` },
      pick('none()'),
    );
    const end = fc.oneof(
      text`.unwrapOr(${value})`,
      text`.${pick('unwrapOrElse', 'isSomeAnd', 'isNoneOr')}(${callback})`,
      text`.mapOr(${value}, ${callback})`,
      text`.mapOrElse(${callback}, ${callback})`,
      text`.match({ some: ${callback}, none: ${callback} })`,
      text`.match({ none: () => (${body}), some: (${name}) => (${body}) })`,
      text`.${pick('toNullable', 'toUndefined', 'isSome', 'isNone')}()`,
    );
    const steps = fc.array(step, { maxLength: 3 }).map((all) => all.join(''));
    return {
      open: nested(
        pick('none()', 'some(a)', 'Option.fromNullable(b)'),
        text`${start}${steps}`,
        text`((${value}) ? ${tie('open')} : ${tie('open')})`,
        pick('some(1)', 'a'),
      ),
      whole: text`${start}${steps}${end}`,
      value: nested(
        leaf,
        leaf,
        text`log(${value})`,
        text`[${value}, { a, b }]`,
        text`((${value}) ?? (${value}))`,
        text`(typeof (${value}) + 1)`,
        text`keep(() => (${body}))`,
        tie('whole'),
        ...(pause ? [text`(${pick(pause)} (${value}))`] : []),
      ),
    };
  });
}

const plain = grammar();

const main = fc.oneof(
  text`function main(a, b) { return ${plain.whole}; }`,
  text`function main(a, b) { const all = []; for (b of [1, null, 2]) all.push(${plain.whole}); return all; }`,
  text`function main(a, b) { return ((c = ${plain.whole}) => [c, ${plain.whole}])(); }`,
  text`async function main(a, b) { return ${grammar('await', plain).whole}; }`,
  text`function* main(a, b) { return ${grammar('yield', plain).whole}; }`,
);

/** Its `result` is a promise of all that happened. Async calls and generators run interleaved. */
export const program = main.map(
  (source) => `
    const events = [], kept = [], _value1_ = 'mine';
    let count = 0, depth = 0;
    const log = (value) => (events.push(value), value);
    const boom = () => { throw new RangeError(); };
    const keep = (fn) => kept.push(fn);
    const key = { toString: () => log('x') };
    function spy(...args) { return log([this, ...args]); }
    const tools = { get spy() { log('got'); return spy; } };
    function again() {
      if (depth > 0 || main.constructor !== Function) return depth;
      try { return depth++, main.call('inner', 8, 9); } finally { depth--; }
    }
    ${source}
    const attempt = async (fn) => { try { log(await fn()); } catch (error) { log(error.name); } };
    const finish = async (made) => {
      for (let step = made?.next?.(); step; step = made.next(await step.value)) if (step.done) return step.value;
      return made;
    };
    const inputs = [[1, 2], [null, 0], [{ x: 3 }, undefined]];
    const result = Promise.all(inputs.map((input) => attempt(() => finish(main.apply('self', input)))))
      .then(async () => { for (const fn of kept.slice()) await attempt(fn); return events; });
    `,
);

// Knows a currency by its symbol, or else by asking the runtime.

/** Such as `€`, `R$`, `US $`, `$US` or `$ US`. */
const SYMBOL = /^(?:\p{Lu}{0,4}|[A-Z]{2} )\p{Sc}(?: ?\p{Lu}{1,3})?$/u;

/** What the runtime knows: every code and sign, and the English signs that go without cents. */
let known: { signs: Set<string>; centless: Set<string> } | undefined;

const keyOf = (word: string) =>
  word
    .replace(/\p{Cf}/gu, '')
    .replace(/\.$/, '')
    .replace(/\s/g, ' ');

function writtenIn(locale: string, currency: string, currencyDisplay: 'symbol' | 'narrowSymbol') {
  const format = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay });
  const parts = new Map(format.formatToParts(1).map(({ type, value }) => [type, value]));
  return { sign: keyOf(parts.get('currency') as string), hasCents: parts.has('fraction') };
}

/** Takes some tens of milliseconds, so it waits until a word needs it. */
function askRuntime(): NonNullable<typeof known> {
  const [signs, centless] = [new Set<string>(), new Set<string>()];
  // With no such list, or no `Intl` at all as in QuickJS, only the shape of a word speaks.
  const runtime = globalThis as { Intl?: Partial<typeof Intl> };
  for (const code of runtime.Intl?.supportedValuesOf?.('currency') ?? []) {
    // A code starts with its country, whose language may have a sign of its own: `KES` is `Ksh`.
    const region = code.slice(0, 2);
    const home = `${new Intl.Locale(`und-${region}`).maximize().language}-${region}`;
    const { sign, hasCents } = writtenIn('en', code, 'narrowSymbol');
    for (const word of [code, sign, writtenIn(home, code, 'symbol').sign]) signs.add(word);
    if (!hasCents) centless.add(sign);
  }
  return { signs, centless };
}

export function isCurrency(word: string): boolean {
  const key = keyOf(word);
  return SYMBOL.test(key) || (/\p{L}/u.test(key) && (known ??= askRuntime()).signs.has(key));
}

/** Tells whether amounts in this currency are written with no cents, as in `K500`. */
export function lacksCents(word: string): boolean {
  return (known ??= askRuntime()).centless.has(word);
}

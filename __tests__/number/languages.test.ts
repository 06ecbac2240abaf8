import { findFloat } from 'mayhap/number';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const longer = (codes) => codes.flatMap((code) => LETTERS.map((letter) => code + letter));

/** Every language that the runtime has, found by trying each code of two and three letters. */
const LANGUAGES = [
  ...new Set(
    Intl.NumberFormat.supportedLocalesOf([...longer(LETTERS), ...longer(longer(LETTERS))]),
  ),
];

const money = (options) =>
  Intl.supportedValuesOf('currency').map((currency) => ({
    style: 'currency',
    currency,
    ...options,
  }));

const STYLES = {
  decimal: [{}],
  percent: [{ style: 'percent' }],
  unit: Intl.supportedValuesOf('unit').map((unit) => ({ style: 'unit', unit })),
  symbol: money({}),
  'narrow symbol': money({ currencyDisplay: 'narrowSymbol' }),
  code: money({ currencyDisplay: 'code' }),
  accounting: money({ currencySign: 'accounting' }),
};

const DECIMALS = new Map(
  LANGUAGES.map((language) => [language, (0.5).toLocaleString(language).includes(',') ? ',' : '.']),
);

/**
 * A few numbers as each language writes them with `options`. Many languages write the same text,
 * so each is given once, with its number, its decimal mark and the languages that write it.
 */
function samplesOf(options) {
  const { maximumFractionDigits } = new Intl.NumberFormat('en', options).resolvedOptions();
  const values = [-5, 72.5, -850.25, -1234567.5].map((n) =>
    Number(n.toFixed(maximumFractionDigits)),
  );
  const scale = options.style === 'percent' ? 100 : 1;
  const samples = new Map();
  for (const [language, decimal] of DECIMALS) {
    const { format } = new Intl.NumberFormat(language, options);
    for (const value of values) {
      const text = format(value / scale);
      const key = `${value} ${decimal} ${text}`;
      if (!samples.has(key)) samples.set(key, { text, value, decimal, languages: [] });
      samples.get(key).languages.push(language);
    }
  }
  return [...samples.values()];
}

it('finds the languages of the runtime', () => {
  expect(LANGUAGES).toEqual(expect.arrayContaining(['en', 'ar', 'fa', 'bn', 'kl', 'nqo']));
});

it.each(Object.keys(STYLES))(
  'misreads no %s text in any language, and refuses under 1%%',
  (name) => {
    const wrong = [];
    let [count, refused] = [0, 0];
    for (const { text, value, decimal, languages } of STYLES[name].flatMap(samplesOf)) {
      const found = findFloat(text, { decimal });
      count += languages.length;
      if (found.error === 'ambiguous') refused += languages.length;
      else if (found.value !== value) wrong.push(`${languages[0]}: ${text}`);
    }
    expect(wrong.slice(0, 20)).toStrictEqual([]);
    expect(refused / count).toBeLessThan(0.01);
  },
);

/** The texts that are read as another number than the one that was written. */
function misread(locales, options, values, label = '') {
  return locales.flatMap((locale) => {
    const { format } = new Intl.NumberFormat(locale, options);
    return values.flatMap((value) => {
      const text = label + format(value);
      const found = findFloat(text);
      return found.error === 'ambiguous' || found.value === value ? [] : [`${locale}: ${text}`];
    });
  });
}

describe('with no options', () => {
  const SCALED = [1, 1.2, -2.5].flatMap((n) =>
    Array.from({ length: 14 }, (_, e) => n * 1e3 * 10 ** e),
  );
  const COMPACT = ['en', 'en-DE', 'zh', 'zh-TW', 'zh-HK', 'ja', 'ko'];

  it('misreads no decimal text in any language', () => {
    const values = [0, -5, 0.125, 1.234, 72.5, 1200, -48000, 123456, 1234.567, -1234567.5];
    expect(misread(LANGUAGES, {}, values)).toStrictEqual([]);
  });

  it.each(['USD', 'EUR', 'TRY'])('misreads no accounting text in %s after a label', (currency) => {
    const options = { style: 'currency', currency, currencySign: 'accounting' };
    expect(misread(LANGUAGES, options, [5, -5, -1234.5], 'Total: ')).toStrictEqual([]);
  });

  it.each(['short', 'long'])('misreads no %s compact text in four languages', (compactDisplay) => {
    expect(misread(COMPACT, { notation: 'compact', compactDisplay }, SCALED)).toStrictEqual([]);
  });

  it.each(['GBP', 'INR', 'CHF'])('misreads no compact sum of %s in them', (currency) => {
    const options = { notation: 'compact', style: 'currency', currency };
    expect(misread([...COMPACT, 'en-GB', 'en-IN'], options, SCALED)).toStrictEqual([]);
  });
});

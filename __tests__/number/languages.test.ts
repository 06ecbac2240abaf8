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

/** Yields a few texts of each kind, with their numbers and their decimal mark. */
function* textsIn(language, style) {
  const decimal = (0.5).toLocaleString(language).includes(',') ? ',' : '.';
  for (const options of style) {
    const format = new Intl.NumberFormat(language, options);
    const { maximumFractionDigits } = format.resolvedOptions();
    for (const number of [-5, 72.5, -850.25, -1234567.5]) {
      const value = Number(number.toFixed(maximumFractionDigits));
      yield [format.format(options.style === 'percent' ? value / 100 : value), value, decimal];
    }
  }
}

it('finds the languages of the runtime', () => {
  expect(LANGUAGES).toEqual(expect.arrayContaining(['en', 'ar', 'fa', 'bn', 'kl', 'nqo']));
});

it.each(Object.keys(STYLES))(
  'misreads no %s text in any language, and refuses under 1%%',
  (name) => {
    const wrong = [];
    let [count, refused] = [0, 0];
    for (const language of LANGUAGES) {
      for (const [text, value, decimal] of textsIn(language, STYLES[name])) {
        const found = findFloat(text, { decimal });
        count++;
        if (found.error === 'ambiguous') refused++;
        else if (found.value !== value) wrong.push(`${language}: ${text}`);
      }
    }
    expect(wrong.slice(0, 20)).toStrictEqual([]);
    expect(refused / count).toBeLessThan(0.01);
  },
);

import fc from 'fast-check';
import { err, ok } from 'mayhap';
import { findFloat } from 'mayhap/number';

const LOCALES = 'en-US en-IN de-DE fr-FR es-ES it-IT pt-BR sv-SE pl-PL'.split(' ');
const CURRENCIES = Intl.supportedValuesOf('currency');
const DISPLAYS = ['symbol', 'narrowSymbol', 'code', 'name'];

/** Numbers of every length, with up to three decimals. */
const number = fc
  .tuple(fc.integer({ min: -1e14, max: 1e14 }), fc.nat(14), fc.nat(3))
  .map(([digits, length, decimals]) => (digits % 10 ** length) / 10 ** decimals);

const style = fc.option(
  fc.record({
    style: fc.constant('currency'),
    currency: fc.constantFrom(...CURRENCIES),
    currencyDisplay: fc.constantFrom(...DISPLAYS),
  }),
  { freq: 2 },
);

describe.each(LOCALES)('%s', (locale) => {
  const decimal = (0.5).toLocaleString(locale)[1];
  const format = (n, options) => n.toLocaleString(locale, { ...options, maximumFractionDigits: 3 });

  it('reads back what Intl wrote, given the decimal mark', () => {
    fc.assert(
      fc.property(number, style, (n, options) => {
        expect(findFloat(format(n, options), { decimal })).toStrictEqual(ok(n));
      }),
    );
  });

  it('never misreads it without', () => {
    fc.assert(
      fc.property(number, style, (n, options) => {
        expect([ok(n), err('ambiguous')]).toContainEqual(findFloat(format(n, options)));
      }),
    );
  });

  it('keeps the sign beside every currency', () => {
    const styles = [
      ...DISPLAYS.map((currencyDisplay) => ({ currencyDisplay })),
      { currencyDisplay: 'code', currencySign: 'accounting' },
    ];
    const texts = CURRENCIES.flatMap((currency) =>
      styles.map((options) => format(-12345.5, { style: 'currency', currency, ...options })),
    );
    expect(texts.filter((text) => findFloat(text, { decimal }).value !== -12345.5)).toStrictEqual(
      [],
    );
  });
});

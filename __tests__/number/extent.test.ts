import { findFloat } from 'mayhap/number';
import { reads } from './reads.js';

describe("a currency's own dot", () =>
  reads([
    [750, 'S/.750', 'रु.750', 'Rs.750', 'د.إ.\u200f750'],
    [0.125, '$.125', '/.125'],
    [0.5, '€.50'],
    ['ambiguous', '₹.750'],
  ]));

describe('a dash for no cents', () => {
  reads([
    [2499, '2.499,-', '2.499,– €', "2'499.--", '$2.499.-', '2.499:-', 'Rs. 2,499/-', '2.499,='],
    [-2499, '-2.499,-'],
    ['ambiguous', '2.499,-5', '2.499,--5', '2.499,-.5'],
    [1.5, '1.5,-'],
  ]);
  reads([[2499, '2.499,-', '2499.-']], { decimal: ',' });
  reads([['ambiguous', '2.499,-']], { decimal: '.' });
});

describe('other scripts', () => {
  reads([
    [120, '۱۲۰ تومان (10% off)', '١٢٠', '১২০', '𝟏𝟐𝟎', '𝟷𝟸𝟶', '1\u200b20'],
    [12.5, '١٢٫٥', '12．5'],
    [0.5, '٫٥'],
    [123456.7, '१,२३,४५६.७', '۱۲۳٬۴۵۶٫۷', '߁߂߃،߄߅߆.߇', '123\u2007456.7'],
    ['ambiguous', '١٬٢', '۱۲/۵۰۰', '١٫٢٫٣'],
  ]);
  reads([[1.234, '١٫٢٣٤']], { decimal: ',' });

  it('reads the ten digits of every numbering system', () => {
    const texts = Intl.supportedValuesOf('numberingSystem')
      .map((numberingSystem) => (9876543210).toLocaleString('en', { numberingSystem }))
      .filter((text) => /^\p{Nd}/u.test(text));
    expect(texts.length).toBeGreaterThan(60);
    expect(texts.filter((text) => findFloat(text).value !== 9876543210)).toStrictEqual([]);
  });
});

describe('a mark that is not read', () =>
  reads([
    ['ambiguous', '1，250元', '2،500', '12，50元', '12·5', '1´250', '1`250', '1‘250', '8\u00a050'],
    [1, '1、2、3', '1，20，30', '1…5', '1：30', '1′10″', '1×5'],
  ]));

describe('cents set apart', () =>
  reads([
    ['ambiguous', '$27. 45', '$27 45', '-$27 .45', 'Price: $27. 45', '$27⁴⁵', '$1, 250.00'],
    ['ambiguous', '64, 50 zł', '64 50 €', '64\n,50 €', "64'50 €", 'Cena: 64, 50 zł', '$64. 50 USD'],
    [
      'ambiguous',
      '$45. 90 each',
      'Price: -$45. 90 per month',
      'EUR 45, 90 netto',
      'Now $45. 90 USD',
    ],
    [
      'ambiguous',
      '45, 90 € netto',
      '45, 90 TL',
      '45, 90 руб',
      'Цена: 45, 90 грн. за кг',
      '45, 90 €/kg',
    ],
    [27, '$27 50% off', '27, 45 and more', '27, 45 °C', '27, 45 People'],
    ['ambiguous', '18€50', '18€50 TTC', '18 € 50', '18$500'],
    [
      27,
      'It costs $27. 45 people came',
      '$27 $45',
      '27€ 45€',
      '27€/100g',
      'Size 27, 45 €',
      '27, 45 kg',
    ],
    [27, 'May 27, 45', '27h45', '$27.00 45'],
  ]));

describe('an exponent, with any minus and in wide letters', () =>
  reads([
    [0.25, '2.5e–1', '2.5E‐1', '2.5e−1', '２．５ｅ－１', '２．５Ｅ﹣１'],
    [25, '２．５ｅ＋１', '２．５ｅ１'],
    [2.5, '2.5 e–1'],
  ]));

describe('only what stands right beside the number', () =>
  reads([
    [1234.567, '₹1,234.567'],
    [0.125, '€ .125'],
    [123, '123\u00a045'],
    [8, '8\u00a05000', '8 or 9\u00a050', '8 or 12·5', '8 or 9,-'],
    [8000, 'Size 8 000'],
    ['ambiguous', '18\u00a050', '12·5 or 1…5', '1.234 or 9,-'],
  ]));

describe('what counts as cents', () => {
  reads([
    ['ambiguous', 'It costs $27. 45', '$27.⁴⁵', '18EUR50', '18 EUR 50', '18€ 50', '18 €50'],
    ['ambiguous', 'Price: - 27, 45 €'],
    [27, '$27²', '$27 45 in 2026', '27€5000', '27€45.50'],
    [27.5, '$27.5 45'],
  ]);
  reads([['ambiguous', '$1,250. 45']], { decimal: '.' });
});

describe('commas of other scripts', () => {
  reads([
    [1.5, '１，５'],
    ['ambiguous', '١،٢', '¹²⁵⁄₁₂₈'],
  ]);
});

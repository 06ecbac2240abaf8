import { err, ok } from 'mayhap';
import { findFloat, findInteger } from 'mayhap/number';
import { reads, result } from './reads.js';

describe('plain numbers', () =>
  reads([
    [
      12,
      '12abc34',
      ' 12 ',
      '+12',
      '012',
      '12.',
      '12, 13',
      '12 34',
      '12 3456',
      '12%',
      '12em',
      '12e',
      '12 in lane3',
      '\ufeff12\r\n',
    ],
    [1000, '1e3', '1E+3', '0.1e4', '100e01'],
    [0.0015, '1.5e-3', '1,5E−3'],
    [1e21, '1e21'],
    [0, '0', '1e-999', '0 123'],
    [2024, '2024-05-01', '2024 100'],
  ]));

describe('decimal marks', () =>
  reads([
    [0.1, 'ab.0.1'],
    [0.5, '.5', ',5', '$.50', 'x = .5', '".5"', 'ab .5'],
    [5, 'No.5', 'wait...5', 'a,5', '"a",5', "'a',5", '(a).5', '[a].5', ',,5', '𝐀.5', 'a. 5'],
    [1.5, '1,5 kg', '1,50', '1,5000', '1.5 000'],
    [0.125, '0,125', ',125'],
    [1234.567, '1234,567', '1 234,567', '1 234.567', '1,234.567', '1.234,567'],
  ]));

describe('thousands marks', () =>
  reads([
    [
      1234.56,
      '$1,234.56',
      '1.234,56 €',
      '1 234,56',
      "1'234.56",
      '1’234.56',
      '1\u00a0234,56',
      '1\u202f234,56',
      '1\u2009234.56',
    ],
    [1234567, '1,234,567', '1.234.567', '1 234 567', '12,34,567', '1_234_567'],
    [123456789, '123,456,789', '12,34,56,789'],
    [1234, '1 234 56'],
    ['ambiguous', '1,234', '123,456', '-1,000', '1,234e3'],
    [
      'ambiguous',
      '1.2.3',
      '1,2,3',
      '24.12.2026',
      '192.168.0.1',
      '1,23.4',
      '1234,567,890',
      '0,123,456',
    ],
    [
      'ambiguous',
      '123,45,678',
      '12.34.567',
      '1,23,456,789',
      '1,234,56,789',
      '1 234,567,890',
      '1,234.567,8',
      '1,234,5678',
    ],
  ]));

describe('signs', () =>
  reads([
    [-3.5, '-3.5 °C', '−3,5', '–3.5', 'low: -3.5', '(-3.5)', 'x=-3.5', `${'word '.repeat(50)}-3.5`],
    [-0.5, '-.5', '(50e-2)'],
    [
      -5,
      '-$5',
      '$-5',
      'owes -$ 5',
      'owes -US$5',
      'owes -USD 5',
      'owes -kr. 5',
      'owes -Rs 5',
      'owes -zł 5',
      'CHF-5',
      'EUR-5',
    ],
    [
      -5,
      '(5)',
      ' ($5.00) ',
      '$   (5.00)',
      '(5,00 €)',
      '(5) €',
      'USD (5)',
      '(5 $US)',
      '5-',
      '5,00- €',
      '5 € -',
      '- 5',
      '-   5,00 €',
      '€ - 5',
    ],
    [5, 'item-5', 'é-5', 'ISO-5', 'wait--5', 'wait—5', '-a 5', '5-6', '5,- €'],
    [5, '(5 items)', '(5', '5)'],
    [-0, '-0'],
  ]));

describe('full-width forms', () =>
  reads([
    [1234.56, '１２３４．５６', '￥１，２３４．５６円', '１,234.56'],
    [-0.5, '－０．５', '－．５'],
    [5, '5²', '5，6', '５，'],
  ]));

describe('no number', () =>
  reads([
    ['missing', 'n/a', '', null, undefined, NaN, 'NaN', 'Infinity', '-.'],
    ['missing', '#DIV/0!', '  #¡DIV/0!\r\n', '#ДЕЛ/0!', 'Err:502'],
    [502, 'Err:502 again', 'got Err:502'],
    [1, '#1'],
    ['out-of-range', '1e999', '-1e999', Infinity, -Infinity],
    [1.234, 1.234],
  ]));

describe("decimal: '.'", () =>
  reads(
    [
      [1234, '1,234', '1 234'],
      [1.234, '1.234'],
      ['ambiguous', '1,5', ',5', '1.234,56', '1.234.567', '0,125'],
    ],
    { decimal: '.' },
  ));

describe("decimal: ','", () =>
  reads(
    [
      [1.234, '1,234', 1.234],
      [1234, '1.234'],
      ['ambiguous', '3.14', '1,234.56', '1,234,567'],
    ],
    { decimal: ',' },
  ));

describe('with no decimal mark given', () =>
  reads([
    ['ambiguous', '48.000 €', '3.141', '48,000', '-1.234 €', '1.234e3'],
    [48, '48', '48.00', '48,0', '48.0000'],
    [48000, '48 000', '48.000,00', '48,000.00', '48.000,-', '٤٨٬٠٠٠'],
    [0.125, '0.125', '0,125', '.125'],
    [1234.567, '1234.567', '1 234,567', '١٬٢٣٤٫٥٦٧'],
    [1234567, '1.234.567', '1,234,567'],
  ]));

it.each([
  ['-3,9', -3],
  ['$1,234.56', 1234],
  ['-0.5', 0],
  ['1.5e3', 1500],
  [2.9, 2],
  ['9007199254740991', Number.MAX_SAFE_INTEGER],
  ['9007199254740992', 'out-of-range'],
  ['-9007199254740992', 'out-of-range'],
  ['1e999', 'out-of-range'],
  ['1,234', 'ambiguous'],
  ['1.200', 'ambiguous'],
  ['1.5k', 'ambiguous'],
  [NaN, 'missing'],
])('findInteger(%j) is %p', (text, expected) => {
  expect(findInteger(text)).toStrictEqual(result(expected));
});

it('works detached, and passes decimal on', () => {
  expect(['1.5', '2,5'].map(findFloat)).toStrictEqual([ok(1.5), ok(2.5)]);
  expect(findInteger('1.234', { decimal: ',' })).toStrictEqual(ok(1234));
  expect(findInteger('1.234', { decimal: undefined })).toStrictEqual(err('ambiguous'));
});

it('reads a text of 1,000,000 characters, and no longer one', () => {
  expect(findFloat('5'.padStart(1_000_000))).toStrictEqual(ok(5));
  expect(findFloat('5'.padStart(1_000_001))).toStrictEqual(err('out-of-range'));
  expect(findInteger('x'.repeat(1_000_001))).toStrictEqual(err('out-of-range'));
});

const MEND = "Pass { decimal: ',' } or { decimal: '.' }, or no options if the mark is not known.";

it.each([
  [() => findFloat(['1']), 'findFloat() expected a string or a number', 'Pass the text itself.'],
  [() => findInteger(null, { decimal: ';' }), 'findInteger() expected a dot or a comma', MEND],
  [() => findFloat('1', { decimal: 'unknown' }), 'findFloat() expected a dot or a comma', MEND],
  [() => findFloat('1', ','), 'findFloat() expected an object of options', MEND],
])('%s is a TypeError', (call, expected, mend) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(expected);
  expect(call).toThrow(mend);
});

import { reads } from './reads.js';

describe('a letter right after the digits', () => {
  reads([
    ['ambiguous', '$1.5M', '3k', '1.2K', '2B', '2T', '2bn', '2tn', '2Cr', '2KCr', '2LCr'],
    ['ambiguous', '-3k', '($5M)', '5M+ users', '5k/month', '10k人', '４Ｋ', '1k5'],
    [5, '5km', '5kg', '5MB', '5KB', '5kΩ', '5Mbps', '5th', '5 km', '5 K', '5 B', '5 for 6k'],
  ]);
  reads([['ambiguous', '1.500K']], { decimal: '.' });
});

describe('a letter in a sum of money', () =>
  reads([
    ['ambiguous', '£5m', '$5b', '₹1.2L', '$5mn', '$5MM', '$5m-a-year', 'worth ~£5m', '约£5m'],
    ['ambiguous', 'USD 5m', 'Net: Rs. 5L', '£-5m', '£(5m)', '£\u00a0 5m', `${'a '.repeat(50)}£5m`],
    ['ambiguous', '5m€', '5m EUR', '5m EUR a year', '5m euros', '5m Dollars', '5m pounds'],
    ['ambiguous', '$1.5 M', '1,5 M€', '5 k$', '₹5 Cr', '₹5 L', '$5 mn', '$5 MM', '$5 tn'],
    ['ambiguous', '$5 M for a T-shirt'],
    [5, '5m', '5 m', '5L', '5 min', '5m ago', 'Cable 5m', '5m $20', '5m EUR20', '5m for € each'],
    [5, '$ per 5m', '5m eurostar', '5m petrodollars', '$5/month', '$5mo', '$5 more', '€5 m²'],
    [5, '$5 T-shirt', '$5 B&B', '5 T$', '5 L£', '$5 for a room', '$5 CR'],
  ]));

describe('a word in English', () =>
  reads([
    ['ambiguous', '5 thousand', '1.2 million', '5 Billion', '5 TRILLION', '5 quadrillion'],
    ['ambiguous', '5 lakhs', '5 crore', '5 bn', '5million', '$5-million deal', '5\u00a0 million'],
    ['ambiguous', '5 hundred thousand', '5+ million'],
    [5, '5 millionaires', '5 millimetres', '5 bnb', '5 in a million'],
  ]));

describe('a word in Chinese, Japanese or Korean', () =>
  reads([
    ['ambiguous', '3万円', '3千', '3萬', '1.2亿', '1.2億', '3兆', '3京', '3 万', '3万5000'],
    ['ambiguous', '1.2천', '3만원', '3억', '3조', '3경', '5百万円', '5백만', '30多万', '30여만'],
    [3, '3円', '3元', '3원', '3個で1万円', '3多'],
  ]));

describe('a scale at the end of a range', () =>
  reads([
    ['ambiguous', '$50-60k', '$50 – $60k', '1 to 2.5 million', '3～5万', '3〜5万', '£1-2m'],
    [5, '5-10 km', '5-10m', '5 to 10', '5kg-10kg', '5 + 6k'],
  ]));

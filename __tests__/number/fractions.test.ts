import { reads } from './reads.js';

describe('a fraction', () =>
  reads([
    ['ambiguous', '1/2', '-3/4 in', '1/2kg', '1 / 2', '1⁄2', '1∕2', '１／２', '١/٢', '4.5/5'],
    ['ambiguous', '½', '⅞', '¾ cup, 200 g', '¹⁄₂', '¹¹/₁₆', '۱/۲۵۰/۰۰۰'],
  ]));

describe('a whole number before a fraction', () =>
  reads([
    ['ambiguous', '1 1/2', '1-1/2"', '1 - 1/2', '1 and 1/2', '1 & 1/2', '2 11/16', '1\u00a0 1/2'],
    ['ambiguous', '1½', '1 ½', '1¹⁄₂', '$1½ each'],
    [200, '200 g or ½ cup', '200 g or 1/2 cup', '200²'],
  ]));

describe('a slash that makes no fraction', () =>
  reads([
    [12, '12/05/2026', '12/5/26', '１２／５／２０２６', '12/day', '12 km/h', '12/'],
    [5, '$5/100g', '$5 / 12 months', '€5/1kg', '$5/$6'],
    ['ambiguous', '$5/8', '$1/2 million', '$5/8, 1/2kg'],
  ]));

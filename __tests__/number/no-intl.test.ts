// In a file of its own, because the list of currencies is asked for once.
import { reads } from './reads.js';

const { Intl: real } = globalThis;
beforeAll(() => void delete globalThis.Intl);
afterAll(() => void (globalThis.Intl = real));

describe('on a runtime with no Intl', () =>
  reads([
    [5, 'item-5', '(5 items)'],
    [-5, '-RM5.00', '($5)', '-USD 5'],
    ['ambiguous', 'USD-8.00', '(45,00 Kč)'],
  ]));

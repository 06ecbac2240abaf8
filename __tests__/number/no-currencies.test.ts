// In a file of its own, because the list of currencies is asked for once.
import { reads } from './reads.js';

const { supportedValuesOf } = Intl;
beforeAll(() => void delete Intl.supportedValuesOf);
afterAll(() => void Object.assign(Intl, { supportedValuesOf }));

describe('on a runtime that lists no currencies', () =>
  reads([
    [5, 'item-5', '(5 items)'],
    [-5, '-RM5.00', '($5)', '-USD 5'],
    ['ambiguous', 'USD-8.00', '(45,00 Kč)'],
  ]));

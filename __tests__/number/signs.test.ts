import { reads } from './reads.js';

describe('a minus before a unit', () =>
  reads([
    [-12.9, '-RM12.90', 'Total: -RM 12.90 due', '-Tk12.90', '-US $12.90', '-R 12.90 owed'],
    [
      -250,
      '-R 250.00',
      '-R250',
      '-Ksh 250',
      '-S/.250',
      '-रु.250',
      '-د.إ 250',
      '-BTC 250',
      '-Gs\u00a0250',
    ],
    [-3.5, '-%3,5', '−%\u00a03,5', '\u200e−\u200e$3.50', '﹣3.5'],
    ['ambiguous', '-Tk500', '-Tk 5.00', '-Eggs 2.50', 'ssh -L 8080', '-kg 5', '-Irak dinaa\u00a05'],
    [5, '-n 5', 'make -j5', '--port 5', '-Item 5', 'foo -bar 5', '-Apples 5.00', '-"5"'],
  ]));

describe('a minus after a word', () =>
  reads([
    [-8, 'USD-8.00', 'kr-8,00', 'R-8.00', '$US-8', '°C-8', 'PB\u200f\u200e-8', 'Ksh-\u00a08'],
    [-1234.5, 'JPY-1,234.5', 'F\u202fCFA-1.234,5'],
    [-5, '气温-5℃', '价格-￥5', 'マイナス-5', 'อุณหภูมิ-5'],
    ['ambiguous', 'USD-8', 'TOP-10', 'PHP-8.1', 'Rs-500', 'K-500', 'Mb-850.25', 'x−5', '기온-5℃'],
    [
      19,
      'SKU-19',
      'COVID-19',
      'top-19',
      'P-19',
      'B-19',
      'कक्षा-19',
      'e\u0301-19',
      '코로나-19',
      'ב-19',
    ],
    [5, 'MONSIEUR-5', 'Widget-$5', 'T-shirt 5', 'Widget-5.00'],
  ]));

describe('brackets', () =>
  reads([
    [-12.9, '(RM 12.90)', '(12,90 Kč)', '(12.9%)', '(12.9)%', '\u200f(12.90)', 'RM(12.90)'],
    [-45, '(45,00 руб.)', '(45 лв.)', '(45,00 $ US)', '($45.00 USD)', '(R 45.00)', '(€ 45,-)'],
    [-5, '（￥5）', '(5 BTC)', '(BTC 5.00)', 'BTC (5)'],
    [
      'ambiguous',
      '(5 kg)',
      '(Q3)',
      '($5M)',
      '($5bn)',
      '(4.50 each)',
      '(500円)',
      '(ISO 9001)',
      '(रु.750)',
    ],
    ['ambiguous', '(Gs\u00a05)', '(5\u00a0Fdjs)', '(सि $5)', '（1）', '-(5.00)'],
    [
      5,
      '(5 pcs)',
      '(5 days)',
      '(Page 5)',
      '(No. 5)',
      '(A5)',
      '(5% off)',
      '($5 off)',
      '(was $5.00)',
    ],
    [5, '($5/mo)', '(5+)', '(x5)', '(#5)'],
  ]));

describe('a minus set apart or behind', () =>
  reads([
    [-5, '- RM 5', '- 5 %', '5.00-RM', '5,00 Kč-', 'Kz 5,00-', '- 5,-'],
    ['ambiguous', '- 5 kg', '5 kg-', 'INR - 500', '—5'],
    [5, '- Buy 5', '5-year plan', '5-K', '5-HT', '5 - 10'],
  ]));

describe('an accounting form with other words outside it', () => {
  describe('brackets', () =>
    reads([
      ['ambiguous', 'Balance: (1,234.56)', 'Lunch ($5)', '(5) Title', '(5,00 €) gross', '(5) (6)'],
      ['ambiguous', 'SUM(5)', 'f(5)', 'P(5)', 'Net USD (5)', 'USD net (5)', '残高（1,234.56）'],
      ['ambiguous', 'Net (500 TL)', 'Net (45,00 zl)', 'Net (5 kr)', 'Net (500円) due', '(5) kg'],
      ['ambiguous', `${'word '.repeat(50)}(5)`, `Net\n(${' '.repeat(200)}5\t)\nin May`],
      [5, 'Cart (5 items)', 'Rice (5 kg)', 'Rice (5kg)', 'Photo (5 MB)', 'Cold (5 °C)'],
      [5, 'Tea ($5 off)', '(net) 5', '(net) 5)', '(5 (6)', 'wait—5', '—5 left'],
      [-5, 'Balance: (-5)', 'R(5.00)', '(5.00) R', 'R(\u00a05)'],
    ]));

  describe('a minus set apart', () =>
    reads([
      ['ambiguous', '- 5 apples', 'ABC - 5', 'Sale - 5%', 'Tea - $5.00', 'Rice - 5 kg', 'a\n- 5'],
      ['ambiguous', 'Net $ - 5', '- 5 or 6', ' —5 '],
      [5, 'wait -- 5', 'Sale - buy 5', '-----\n5'],
      [-5, 'Low - -5', ' - 5', 'US$ - 5', '$US - 5', 'INR -\u00a05'],
    ]));

  describe('a minus behind', () =>
    reads([
      ['ambiguous', 'Total: 500.00-', 'a 5-', 'Total: 5,00 € -', 'Total: $5 - ', 'Total: 5.00-RM'],
      ['ambiguous', '500.00- due', '500.00- 1,200.00', 'Net 5-, gross 6-', 'It is 5-.', '(5-)'],
      ['ambiguous', '5,00-€ due', '5,00 €- due'],
      [5, '$5 - Coffee', '$5.00-$10.00', '5.00€-10.00€', '5-.6', '5->6', '5-- or so', '5-L jar'],
      [5, '5 apples-', 'Top 5 well-known', '5 or 6-', '5.00-litre jar'],
    ]));
});

describe('the words around a sign', () =>
  reads([
    [-5, ' -R5 ', 'Temp.-5', 'item\u200e-5', 'कक्षा\u200e-5'],
    [5, 'item-5 at 20°', 'EURO-5', '气温item-5'],
    [5, '(5.00 per kg)', '(to 5.00 kg)', '(x5.00)'],
    ['ambiguous', '-R5 file', 'Temp-5 °C', '(ab 5.00)', '(A5.00)', '-д.a5'],
  ]));

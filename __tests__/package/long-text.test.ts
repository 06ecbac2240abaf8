// In a process of its own, at full speed. Work that grew with the square would never end.
import { node } from './consumer.js';

it('reads nearly a million characters of any kind', () => {
  const output = node(
    'long-text.mjs',
    `import { findFloat } from 'mayhap/number';
     const fill = (part) => part.repeat(999_000 / part.length);
     const texts = [
       fill('1'), fill('1,'), 1 + fill(',000'), 1 + fill(' 000'), '0.5' + fill('0'), '1e' + fill('9'),
       fill(','), fill('-') + 1, '€'.padEnd(499_000) + '-'.padEnd(499_000) + 1, fill('-$ ') + 'x1', 1 + fill(' €'),
       fill('１，'),
     ];
     console.log(texts.map((text) => findFloat(text).unwrapOrElse(String)).join(' '));`,
  );
  expect(output).toBe(
    'out-of-range ambiguous out-of-range out-of-range 0.5 out-of-range missing 1 -1 1 1 ambiguous',
  );
});

it('reads as many of other scripts, units and marks', () => {
  const output = node(
    'long-scripts.mjs',
    `import { findFloat } from 'mayhap/number';
     const fill = (part) => part.repeat(999_000 / part.length);
     const texts = [
       fill('۱'), fill('𝟏'), '١' + fill('٬٠٠٠'), fill('\\u200f') + '(1)', fill('a\\u200e') + '-1', fill('(') + 1,
       fill('a') + '-1', '-' + fill('R') + 1, '(1' + fill(' ') + ')', '(1' + fill('k') + ')', '$1.' + fill(' ') + 45,
       '$1 45' + fill(' '), '1€45' + fill(' '), '1 € 45' + fill(' ') + 'x', '1,' + fill('-'), fill('气') + '-1', fill('$ ') + '1. 45',
     ];
     console.log(texts.map((text) => findFloat(text).unwrapOrElse(String)).join(' '));`,
  );
  expect(output).toBe(
    'out-of-range out-of-range out-of-range -1 -1 1 1 1 -1 1 ambiguous ambiguous ambiguous 1 1 -1 ambiguous',
  );
});

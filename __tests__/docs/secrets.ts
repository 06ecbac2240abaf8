// Makes seeded random secrets of several lines, for the trials of the recipes that log.
import fc from 'fast-check';

/** A line may begin as the lines of a stack or of a driver's message do. */
const start = fc.constantFrom('', '  at ', '    at async run (', 'Error: ', 'params: ', 'code: ');
const noise = fc.string({ unit: fc.constantFrom(...`aZ7 ,:.'"\\{}()%$é😀\t`), maxLength: 8 });

/** Each line holds `hunter2`, so a search for that word finds any line that has leaked. */
const line = fc.tuple(start, noise, fc.constant('hunter2'), noise).map((parts) => parts.join(''));

const secret = fc
  .tuple(fc.array(line, { minLength: 2, maxLength: 5 }), fc.constantFrom('\n', '\r\n'))
  .map(([lines, end]) => lines.join(end));

export const SECRETS = fc.sample(secret, { seed: 1, numRuns: 30 });

// Prints the closing line of a CI run. The argument is the number of commands that failed.
import { existsSync, readFileSync } from 'node:fs';

const reports = ['reports/jest.json', 'reports/matrix.json']
  .filter(existsSync)
  .map((path) => JSON.parse(readFileSync(path, 'utf8')));
const total = (field) => reports.reduce((sum, report) => sum + report[field], 0);

// A failed command counts even where it has no failed test to show, as with lint or coverage.
const failed = Math.max(total('numFailedTests'), Number(process.argv[2]));
console.log(`${total('numPassedTests')} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;

// Runs the example files given as arguments, and prints for each what it claimed and what it gave.
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';

const reports = [];

globalThis.check = async (claimed, run) => {
  const actual = await run().then(
    ([value]) => `=> ${inspect(value, { breakLength: Infinity })}`,
    (error) => `throws ${claimed.includes(':') ? error : error.name}`,
  );
  reports.at(-1).results.push({ claimed, actual });
};

for (const file of process.argv.slice(2)) {
  reports.push({ results: [] });
  await import(pathToFileURL(file)).catch((error) => (reports.at(-1).crash = String(error)));
}
console.log(JSON.stringify(reports));

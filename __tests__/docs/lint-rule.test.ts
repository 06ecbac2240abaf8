import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../../scripts/install-packed.mjs';
import { project, run, tool } from '../package/consumer.js';
import { blocksOf } from './extract.js';

it("catches `if (option)` with the manual's ESLint settings", () => {
  const folder = workspace(project);
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const lint = (condition) => {
    write('app.ts', `import { some } from 'mayhap'; if (${condition}) some(2);`);
    return run(tool('eslint'), ['app.ts'], folder);
  };
  write('eslint.config.js', blocksOf('docs/boundaries.md', 'js')[0].code);
  write('tsconfig.json', '{ "compilerOptions": { "strict": true, "module": "nodenext" } }');

  expect(() => lint('some(1)')).toThrow('always truthy');
  expect(() => lint('(some(1) ?? some(3)).isSome()')).toThrow('`??` operator');
  expect(lint('some(1).isSome()')).toBe('');
});

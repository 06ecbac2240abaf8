// Runs the tests of `stacks/`, which try our values in real stores, servers, loggers and databases.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../scripts/install-packed.mjs';
import { NODES } from './nodes.mjs';
import { runTests, versionsIn } from './run-node.mjs';

/** Each file of `stacks`, with the packages that it tries, and any flags or newer Node that it needs. */
const FILES = {
  immer: [['immer', '@reduxjs/toolkit']],
  proxies: [['vue', 'valtio', 'mobx', 'svelte']],
  utilities: [['lodash', 'ts-pattern']],
  logs: [['pino', 'fastify']],
  http: [['fastify', 'hono', '@trpc/server', 'axios', 'class-transformer']],
  graphql: [['graphql', 'graphql17'], [], NODES[24]],
  replies: [['@apollo/client', '@shopify/graphql-client']],
  'live-objects': [['fastify', 'pino', 'axios', 'ky', 'knex', 'typeorm']],
  serializers: [['superjson', 'devalue', '@tanstack/query-core']],
  database: [['@electric-sql/pglite', 'drizzle-orm']],
  models: [['@mikro-orm/core']],
  assertions: [['chai']],
  react: [['react']],
  identity: [['zustand', '@tanstack/react-query']],
  'babel-neighbours': [
    [
      'babel-preset-solid',
      '@vue/babel-plugin-jsx',
      '@lingui/babel-plugin-lingui-macro',
      'babel-plugin-react-compiler',
      'babel-plugin-istanbul',
      'svelte-preprocess',
    ],
    ['--conditions=browser'],
  ],
  solid: [['solid2'], ['--conditions=browser']],
  'server-actions': [['react-server-dom-webpack'], ['--conditions=react-server']],
};

/** A job for each group of libraries that applications use, and for the manual's pages on them. */
export function stackJobs(project) {
  const folder = workspace(project, 'matrix');
  cpSync(join(import.meta.dirname, 'stacks'), folder, { recursive: true });
  const env = { MAYHAP_PROJECT: folder, MAYHAP_MATRIX: import.meta.dirname };

  const manual = (file) =>
    runTests(join(import.meta.dirname, '..'), `matrix/${file}.test.mjs`, {
      env,
      flags: ['--import=tsx'],
      node: NODES[24], // p-retry 9 does not support Node 20
    });
  return [
    ...Object.entries(FILES).map(([name, [packages, flags, node]]) => [
      `stack: ${name}`,
      async () => ({
        version: versionsIn(folder, ...packages),
        ...(await runTests(folder, `${name}.test.mjs`, { env, flags, node })),
      }),
    ]),
    [
      'stack: the manual',
      async () => ({ version: 'its pages on other packages', ...(await manual('manual')) }),
    ],
    [
      'stack: the manual beyond Node',
      async () => ({ version: 'on Bun, Deno and Chromium', ...(await manual('manual-hosts')) }),
    ],
  ];
}

import { createRequire } from 'node:module';
import type { Payload } from './digest.js';

const definitions = createRequire(import.meta.url)('@octokit/webhooks-examples') as {
  name: string;
  examples: Payload[];
}[];

/** Real webhook deliveries, as recorded by the Octokit project. */
export const deliveries = definitions.flatMap(({ name, examples }) =>
  examples.map((payload) => ({ name, payload })),
);

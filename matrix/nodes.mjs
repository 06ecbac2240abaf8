// Says where the supported versions of Node are. `install-nodes.mjs` puts them there.
import { join } from 'node:path';

const binary = (major) => join(import.meta.dirname, `node_modules/.node${major}/bin/node`);

/** Where each supported Node is once installed. The dot keeps npm from pruning the folder. */
export const NODES = { 20: binary(20), 24: binary(24) };

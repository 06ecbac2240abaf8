// Prints the heap bytes of one Some. Needs --expose-gc.
import { some } from 'mayhap';

const used = () => (globalThis.gc(), process.memoryUsage().heapUsed);

const options = new Array(1e6).fill(null);
const before = used();
for (let n = 0; n < options.length; n++) options[n] = some(n);
console.log(Math.round((used() - before) / options.length));

import { expect } from '@jest/globals';
import { ok, some } from 'mayhap';
import { matchers } from 'mayhap/matchers';

expect.extend(matchers);
expect(some(1)).toBeSome(expect.any(Number));
expect(some(1)).not.toBeNone();
expect(ok(1)).toBeOk();
await expect(Promise.resolve(ok(1))).resolves.not.toBeErr('late');
// @ts-expect-error None holds nothing
expect(some(1)).toBeNone(1);

/// <reference types="jest" />
import { ok, some, type Option } from 'mayhap';
import { matchers, serializer } from 'mayhap/matchers';

expect.extend(matchers);
expect(some(1)).toBeSome(expect.any(Number));
expect(some(1)).not.toBeNone();
expect(ok(1)).toBeOk();
await expect(Promise.resolve(ok(1))).resolves.not.toBeErr('late');
// @ts-expect-error None holds nothing
expect(some(1)).toBeNone(1);

expect.addSnapshotSerializer(serializer);
const mock = jest.fn((option: Option<number>) => option);
expect(mock).toHaveBeenCalledWith(expect.toBeSome(1));
expect(mock).toHaveBeenCalledWith(expect.not.toBeNone());
expect({ result: ok(1) }).toEqual({ result: expect.toBeOk() });

import { stripVTControlCharacters } from 'node:util';
import { err, lazy, none, ok, some } from 'mayhap';
import { matchers } from 'mayhap/matchers';

/** The same tests for Jest and for Vitest. */
export function testMatchers({ expect, it }) {
  expect.extend(matchers);

  const failureOf = (assertion) => {
    try {
      assertion();
    } catch (error) {
      return stripVTControlCharacters(error.message);
    }
    return 'passed';
  };

  it.each([
    [some(0), 'toBeSome', [], true],
    [some(0), 'toBeSome', [0], true],
    [lazy(() => some(0)), 'toBeSome', [0], true],
    [some(0), 'toBeSome', [1], false],
    [some(0), 'toBeSome', [undefined], false],
    [some({ id: 1 }), 'toBeSome', [{ id: expect.any(Number) }], true],
    [some({ id: 1 }), 'toBeSome', [{ id: expect.any(String) }], false],
    [some(new Set([1])), 'toBeSome', [new Set([2])], false],
    [none(), 'toBeSome', [], false],
    [none(), 'toBeSome', [undefined], false],
    [none(), 'toBeNone', [], true],
    [some(none()), 'toBeNone', [], false],
    [ok(), 'toBeOk', [undefined], true],
    [ok(1), 'toBeOk', [], true],
    [ok(1), 'toBeOk', [undefined], false],
    [err(1), 'toBeOk', [1], false],
    [err(new Error('a')), 'toBeErr', [new Error('a')], true],
    [err(new Error('a')), 'toBeErr', [new Error('b')], false],
    [ok(1), 'toBeErr', [], false],
  ])('passes or fails, and the reverse after .not (%#)', (received, matcher, args, passes) => {
    const outcomes = [expect(received), expect(received).not].map(
      (assertion) => failureOf(() => assertion[matcher](...args)) === 'passed',
    );
    expect(outcomes).toStrictEqual([passes, !passes]);
  });

  it.each([
    [() => expect(none()).toBeSome(1), '.toBeSome(expected)\n\nExpected: Some(1)\nReceived: None'],
    [
      () => expect(some(some('a'))).toBeNone(),
      '.toBeNone()\n\nExpected: None\nReceived: Some(Some("a"))',
    ],
    [() => expect(ok('a')).not.toBeOk(), '.not.toBeOk()\n\nExpected: not Ok\nReceived: Ok("a")'],
    [() => expect(ok()).toBeErr(), '.toBeErr()\n\nExpected: Err\nReceived: Ok(undefined)'],
  ])('says what it expected and received (%#)', (assertion, message) => {
    expect(failureOf(assertion)).toBe(`expect(received)${message}`);
  });

  it('shows a diff of the payloads', () => {
    expect(
      failureOf(() => expect(some({ id: 1, name: 'Ada' })).toBeSome({ id: 2, name: 'Ada' })),
    ).toMatch(/\)\n\n- Expected\n\+ Received\n[^]*- {3}"id": 2,\n\+ {3}"id": 1,/);
  });

  it('refuses anything else, also after .not', () => {
    expect(failureOf(() => expect(null).not.toBeSome())).toBe(
      'toBeSome() expected an Option but got null. Await a promise, or use optionFrom for a foreign one.',
    );
    expect(failureOf(() => expect(some(1)).not.toBeErr())).toBe(
      'toBeErr() expected a Result but got Some(1). Await a promise, or use resultFrom for a foreign one.',
    );
  });

  it('works after resolves, and with the equality testers of the project', async () => {
    class Loose {
      constructor(n) {
        this.n = n;
      }
    }
    expect.addEqualityTesters([(a, b) => (a instanceof Loose && b instanceof Loose) || undefined]);
    await expect(Promise.resolve(some(new Loose(1)))).resolves.toBeSome(new Loose(2));
  });

  it('needs no matcher to tell values apart', () => {
    expect(some(1)).not.toEqual(some(2));
    expect(some(none())).not.toEqual(none());
    expect(ok()).not.toEqual(err(undefined));
    expect(ok(1)).not.toEqual(some(1));
    expect(err('a')).toEqual(err('a'));
    expect(lazy(() => some(1))).toStrictEqual(some(1));
    expect(lazy(() => some(1))).not.toEqual(lazy(() => some(2)));
  });
}

// Follows the advice of each message: the mistake gets one report, and the mended code compiles and gets none.
import { compileLater } from './program.js';

const STATUS = '.match({ ok: () => 200, err: () => 500 })';
const FOUND = '.match({ some: () => 200, none: () => 404 })';

/** The mistake, the end of its message, and the code after each mend that it names. */
// prettier-ignore
const ADVICE = [
  // A promise that a sync step does not wait for.
  ['option.tap(send);', 'Use AsyncOption.from(…).tap, and await that.', 'await AsyncOption.from(option).tap(send);'],
  ['(r: typeof result) => { r.tap(send); return r; };', 'Use AsyncResult.from(…).tap, and await that.',
    'async (r: typeof result) => { await AsyncResult.from(r).tap(send); return r; };'],
  ['option.tap(store);', 'Use AsyncOption.from(…).tap, and await that. Handle the Err inside the callback, with tapErr.',
    'await AsyncOption.from(option).tap((n) => store(n).tapErr(log));'],
  ['log(Option.try(Date.now, send));', 'Option.try does not wait for the promise of this callback, and leaves a rejection unhandled. Use AsyncOption.try, and await that.',
    'log(await AsyncOption.try(Date.now, send));'],

  // A new value in a collection.
  ['log(new Set(ids.map(Option.fromNullable)).size);', 'A new Option is never the same object as another, so a collection cannot tell that they are equal. Use the bare value.',
    'log(new Set(ids).size);'],

  // A failure in an Ok.
  [`log(result.map(check)${STATUS});`,
    'The Ok here holds a Result or a promise, and match does not look at it, so its failure would pass for a success. Use andThen in the place of map.',
    `log(result.andThen(check)${STATUS});`],
  [`log(pending.map(store)${STATUS});`, '. Use andThen in the place of map.', `log(pending.andThen(store)${STATUS});`],
  ['log(result.map(store).isOk());', '. Use andThenAsync in the place of map, and await it.', 'log((await result.andThenAsync(store)).isOk());'],
  ['log((await result.mapAsync(check)).isOk());', '. Use andThenAsync in the place of mapAsync, and await it.', 'log((await result.andThenAsync(check)).isOk());'],
  ['log(result.map(send).isOk());', '. Use mapAsync in the place of map, and await it.', 'log((await result.mapAsync(send)).isOk());'],
  ['log(result.map((n) => (n ? check(n) : n)).isOk());', '. Use andThen in the place of map. Return a Result from each branch.',
    'log(result.andThen((n) => (n ? check(n) : ok(n))).isOk());'],
  [`log(AsyncResult.try(store)${STATUS});`, '. Add flatten() after try.', `log(AsyncResult.try(store).flatten()${STATUS});`],
  ['log(result.map(() => option.map(load)).isOk());', '. Use mapAsync in the place of map, and await it.',
    'log((await result.mapAsync(() => option.mapAsync(load))).isOk());'],
  ['log(hiding().isOk());', '. Add flatten().', 'log(hiding().flatten().isOk());'],
  ['log(result.andThen(hiding).isOk());', '. Add flatten().', 'log(result.andThen(hiding).flatten().isOk());'],
  ['log(ok(send()).isOk());', '. Take the payload out, and await it or test it.', 'const r = ok(send()); if (r.isOk()) await r.value;'],
  ['log(ok(flag ? check(1) : 1).isOk());', '. Take the payload out, and await it or test it.', 'log(ok(flag ? check(1) : 1).map((inner) => typeof inner === "number" || inner.isOk()));'],
  ['log(Promise.resolve(ok(check(1))).then(() => 1));', '. Take the payload out, and await it or test it.', 'log(Promise.resolve(ok(check(1))).then((r) => r.isOk() && r.value.isOk()));'],
  ['log(AsyncResult.from(ok(promised())).map(() => 1));', '. Add flatten().', 'log(AsyncResult.from(ok(promised())).flatten().map(() => 1));'],
  ['log(ok(promised()).isOk());', '. Take the payload out, and await it or test it.', 'log(ok(promised()).mapAsync(async (inner) => (await inner).isOk()));'],
  ['log(AsyncResult.gen(async function* () { yield* store().map(store).bind(); return ok(); }));', '. Use andThen in the place of map. Then handle the error.',
    'log(AsyncResult.gen(async function* () { yield* store().andThen(store).bind(); return ok(); }));'],
  ['result.tapErr(log).map(check);',
    'The Ok that is dropped here holds a Result or a promise, whose failure would go unnoticed. Use andThen in the place of map. Then handle the error.',
    'result.tapErr(log).andThen(check).tapErr(log);'],
  ['result.map(send).tapErr(log);', '. Use mapAsync in the place of map, and await it.', '(await result.mapAsync(send)).tapErr(log);'],
  ['hiding().tapErr(log);', '. Add flatten(), and handle its error.', 'hiding().flatten().tapErr(log);'],

  // A failure in a Some.
  [`log(option.map(findUser)${FOUND});`,
    'The Some here holds a Result or a promise, and match does not look at it, so its failure would pass for a success. Use mapAsync in the place of map, and await it.',
    `log((await option.mapAsync(findUser))${FOUND});`],
  ['log(option.map(() => later).isSome());', '. Use andThenAsync in the place of map, and await it.', 'log((await option.andThenAsync(() => later)).isSome());'],
  ['log(option.zipWith(other, findUser).isSome());', '. Use mapAsync after zip, in the place of zipWith, and await it.', 'log((await option.zip(other).mapAsync(findUser)).isSome());'],
  ['log(option.map(send).isSome());', '. Use tap on AsyncOption.from(…), and await that.', 'log((await AsyncOption.from(option).tap(send)).isSome());'],
  ['option.map(send);', 'The Some that is dropped here holds a Result or a promise, whose failure would go unnoticed. Use tap on AsyncOption.from(…), and await that.', 'await AsyncOption.from(option).tap(send);'],
  ['option.map(load);', '. Use tap on AsyncOption.from(…), and await that.', 'await AsyncOption.from(option).tap(load);'],
  ['log(option.map(check).isSome());', '. Call okOr to get a Result. On that, use andThen in the place of map. Then handle the error.', 'log(option.okOr("none").andThen(check).isOk());'],
  ['await option.mapAsync(store);', '. Call okOr to get a Result. On that, use andThenAsync in the place of mapAsync, and await it. Then handle the error.', '(await option.okOr("none").andThenAsync(store)).tapErr(log);'],
  [`log(later.map(store)${FOUND});`, '. Await okOr to get a Result. On that, use andThenAsync in the place of map, and await it. Then handle the error.', `log((await (await later.okOr("none")).andThenAsync(store))${STATUS});`],
  ['log(Option.try(() => check(1)).isSome());', '. Use Result.try(…).flatten(). Then handle the error.', 'log(Result.try(() => check(1)).flatten().isOk());'],
  [`log(AsyncOption.try(store)${FOUND});`, '. Use AsyncResult.try(…).flatten(). Then handle the error.', `log(AsyncResult.try(store).flatten()${STATUS});`],
  ['log(option.andThen(() => some(check(1))).isSome());', '. Take the payload out, and await it or test it.', 'log(option.andThen(() => some(check(1))).isSomeAnd((r) => r.isOk()));'],

  // A Result that is dropped.
  ['check(1);', 'Return it, handle it with match or tapErr, or put void before it.', '() => check(1);', `check(1)${STATUS};`, 'check(1).tapErr(log);', 'void check(1);'],
  ['async (r: typeof result) => { await r.mapAsync(send); return r; };',
    'put void before it. This Result is a new one, so code that reads the old one does not see the step. For a side effect use tap or tapErr, on AsyncResult.from(…) if it must be awaited.',
    'async (r: typeof result) => r.mapAsync(send);', 'async (r: typeof result) => { await AsyncResult.from(r).tap(send); return r; };'],
  ['(r: typeof result) => { r.mapErr(String); return r; };', 'if it must be awaited.', '(r: typeof result) => r.mapErr(String);', '(r: typeof result) => { r.tapErr(String); return r; };'],
  ['check(1).map(String);', 'or put void before it.', 'check(1).map(String).tapErr(log);'],
  ['(r: typeof result) => { r; };', 'or put void before it.', '(r: typeof result) => { return r; };'],
  ['store();', 'Return it, handle it with match or tapErr, or put void before it.', 'await store().tapErr(log);'],
  ['promised();', 'Return it, await it and handle it with match or tapErr, or put void before it.', '(await promised()).tapErr(log);'],
  ['await Promise.all(ids.map(store));', 'Join them with all, accumulate or traverse and handle that, or put void before it.',
    'await AsyncResult.all(ids.map(store)).tapErr(log);', 'await AsyncResult.accumulate(ids.map(store)).tapErr(log);', 'await AsyncResult.traverse(ids, store).tapErr(log);'],
  ['ids.forEach(check);', '. Use traverse, or handle the error in the callback.', 'Result.traverse(ids, check).tapErr(log);', 'ids.forEach((id) => check(id).tapErr(log));'],
  ['log(pending.tap(store));', '. Use andThen, or handle the error in the callback.', 'log(pending.andThen(store));', 'log(pending.tap((n) => store(n).tapErr(log)));'],
  ['log(pending.tapErr(store));', 'tapErr drops the Result that this callback returns, so an Err would go unnoticed. Handle the error in the callback.', 'log(pending.tapErr((e) => store(e).tapErr(log)));'],
  ['option.tap(check);', '. Handle the error in the callback.', 'option.tap((n) => check(n).tapErr(log));'],
  ['await store().then(() => save());', '. Use match, or take the Result and test it.', 'await store().match({ ok: () => save(), err: log });', 'await store().then((r) => { if (r.isOk()) save(); });'],
  ['await promised().then(() => save());', '. Take the Result and test it.', 'await promised().then((r) => { if (r.isOk()) save(); });'],
  ['await Promise.all(ids.map(store)).then(() => save());', '. Take the Results and test each.', 'await Promise.all(ids.map(store)).then((all) => { if (all.every((r) => r.isOk())) save(); });'],
  ['log(Result.gen(function* () { check(1).bind(); return ok(); }));', 'Put yield* before it.', 'log(Result.gen(function* () { yield* check(1).bind(); return ok(); }));'],

  // An Option that is dropped, or is always None.
  ['option.map(String);', 'Use it, or for a side effect use tap.', 'option.tap(String);'],
  ['option.andThen(find);', 'Use it, or for a side effect use tap.', 'option.tap(find);'],
  ['option.orElse(() => find(1));', 'Use it, or for a side effect use tapNone.', 'option.tapNone(() => find(1));'],
  ['await option.orElseAsync(() => later);', 'use tapNone on AsyncOption.from(…), and await that.', 'await AsyncOption.from(option).tapNone(() => later);'],
  ['await option.mapAsync(load);', 'use tap on AsyncOption.from(…), and await that.', 'await AsyncOption.from(option).tap(load);'],
  ['option.map(() => send().catch(log));', 'use tap on AsyncOption.from(…), and await that.', 'await AsyncOption.from(option).tap(() => send().catch(log));'],
  ['option.zipWith(other, Math.max);', 'use zip and tap.', 'option.zip(other).tap(([a, b]) => Math.max(a, b));'],
  ['option.filter(Boolean);', 'Use it, or remove the step.', 'log(option.filter(Boolean));'],
  ['option.or(other);', 'Use it, or remove the step.', 'log(option.or(other));'],
  ['option.map(save);', 'when it ran. Use tap.', 'option.tap(save);'],
  ['log(option.map(save));', 'when it ran. Return a value, or use tap.', 'log(option.map(String));', 'log(option.tap(save));'],
  ['await option.mapAsync(send);', '. Use tap on AsyncOption.from(…), and await that.', 'await AsyncOption.from(option).tap(send);'],
  ['Option.try(save);', '. Use Result.try, and handle its error.', 'Result.try(save).tapErr(log);'],
  ['log(AsyncOption.try(send));', '. Return a value, or use AsyncResult.try.', 'log(AsyncResult.try(send));'],
  ['log(Option.fromResult(result.map(save)));', 'Ask isOk(), or map the Result to a value first.', 'log(result.map(save).isOk());', 'log(Option.fromResult(result.map(save).map(() => true)));'],

  // A test or a comparison that cannot tell.
  ['assert(check(1));', 'Use isOk().', 'assert(check(1).isOk());'],
  ['assert(later);', 'Await it, and use isSome().', 'assert((await later).isSome());'],
  ['assert(check(1).isOk);', 'Call it: isOk().', 'assert(check(1).isOk());'],
  ['log(option ?? load());', 'Use unwrapOrElse.', 'log(option.unwrapOrElse(load));'],
  ['log(result ?? check(1));', 'Use orElse.', 'log(result.orElse(() => check(1)));'],
  ['log(option === other);', 'Use equals or isNone().', 'log(option.equals(other));'],
  ['log(option < other);', 'with unwrapOr to say where None belongs.', 'log(option.unwrapOr(0) < other.unwrapOr(0));'],
];

/** The same for the rules that only `strict` has. */
// prettier-ignore
const STRICT_ADVICE = [
  ['log(result.mapAsync(store));', 'Use andThenAsync, and return a Result from each branch.', 'log(result.andThenAsync(store));'],
  ['log(Result.try(() => result));', 'Add flatten(), or call the function without try.', 'log(Result.try(() => result).flatten());'],
  ['log(AsyncResult.try(store));', 'Add flatten(), or use AsyncResult.from.', 'log(AsyncResult.try(store).flatten());', 'log(AsyncResult.from(store()));'],
  ['log(AsyncOption.fromNullable(later));', 'Use AsyncOption.from, or add flatten().', 'log(AsyncOption.from(later));', 'log(AsyncOption.fromNullable(later).flatten());'],
  ['log(result.unwrapErr());', 'unwrapErr() fails on an Ok. Check isErr() first, or use match.',
    'if (result.isErr()) log(result.unwrapErr());', `log(result${STATUS});`],
  ['log(pending.unwrap());', 'Await it and check isOk() first, use unwrapOr, or say why it cannot happen with expect(reason).',
    'const r = await pending; if (r.isOk()) log(r.unwrap());', 'log(pending.unwrapOr(0), pending.expect("it is set"));'],
];

const compiled = compileLater(
  [...ADVICE, ...STRICT_ADVICE].flatMap(([code, , ...mends]) => [code, ...mends]),
);

describe.each([
  ['recommended', ADVICE],
  ['strict', STRICT_ADVICE],
])('%s', (config, rows) => {
  it.each(rows.map(([code, end, ...mends]) => ({ code, end, mends })))(
    'has advice that works for $code',
    ({ code, end, mends }) => {
      const ends = compiled(code)
        .reports(config)
        .map(({ message }) => message.slice(-end.length));
      expect([compiled(code).errors(), ends]).toStrictEqual([[], [end]]);
      for (const mend of mends) {
        expect([mend, compiled(mend).errors(), compiled(mend).reports()]).toStrictEqual([
          mend,
          [],
          [],
        ]);
      }
    },
  );
});

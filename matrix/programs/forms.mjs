// The forms that a random program is made of, by the kind of thing that each gives. `$Option` is a
// hole for any form of that kind, and `$plainOption` for one of its leaves. `fn(…)` is a callback that
// records its call, and in which `x` is its first argument. `run.mjs` has the other names.
//
// No form starts two chains at once. Which of them runs first depends on how many turns of the
// engine's queue each step takes, and that may change.
const lines = (text) => text.trim().split(/\s*\n\s*|\s+\|\s+/);

/** Where a program has grown deep enough, it ends in one of these. */
export const LEAVES = {
  value: lines(`
    x | x | 0 | 1 | '' | 'a' | NaN | null | undefined | false | [1, null] | ({ a: 1 })
    promise(1) | promise(null) | rejected() | thenable(2) | some(1) | none() | ok(1) | err('e')
    $plaintext | $plainlist`),
  text: lines(
    `'7' | '1.5' | '-2.75' | '0,5' | '1,234' | '1,234.56' | '12.5 kg' | '2.5e3' | '1e400' | 'n/a'`,
  ),
  list: lines(`[] | [1, 2] | [0] | [null, 1] | [[1], 'a']`),
  reply: lines(`
    ({ data: 1 }) | ({ data: null, error: null }) | ({ error: 'e' }) | ({ data: 1, errors: [] })
    ({ data: 1, errors: 'e' }) | ({ error: 'e', errors: [1] }) | ({ data: 1, response: { ok: false } })`),
  test: lines(`true | true | false | x === 1`),
  Option: lines(`
    some(1) | some(NaN) | some([1, 2]) | some({ a: 1 }) | none() | new None() | Option.fromNullable(x)
    some(promise(1)) | some(rejected()) | some(thenable(2)) | some(some(1)) | lazy(fn(some(2)))`),
  Result: lines(`
    ok(1) | ok(x) | ok() | err('e') | err(x)
    ok(promise(1)) | ok(rejected()) | ok(thenable(2)) | err(promise('e'))`),
  AsyncOption: lines(`AsyncOption.from($plainOption) | AsyncOption.from(promise($plainOption))`),
  AsyncResult: lines(`AsyncResult.from($plainResult) | AsyncResult.from(promise($plainResult))`),
  laterOption: lines(`$plainOption | promise($plainOption) | thenable($plainOption)`),
  laterResult: lines(`$plainResult | promise($plainResult) | thenable($plainResult)`),
  later: lines(`$plainvalue`),
  reason: lines(`'why' | new SyntaxError() | fn(new SyntaxError())`),
};

export const FORMS = {
  value: lines(`
    $Option | $Result | boom() | promise($value) | [$value, $value] | ({ a: $value })
    $Option.isSome() | $Option.isNone() | $Option.kind | $Option.value | $Option instanceof Some
    $Option.isSomeAnd(fn($test)) | $Option.isNoneOr(fn($test)) | $Option.contains($value)
    $Option.equals($Option) | $Option.equals($Option, fn($test)) | Option.isOption($value)
    $Option.pipe(fn($value)) | $Option.unzip() | Option.values([$Option, $Option])
    $Option.match({ some: fn($value), none: fn($value) })
    $Option.unwrapOr($value) | $Option.unwrapOrElse(fn($value))
    $Option.mapOr($value, fn($value)) | $Option.mapOrElse(fn($value), fn($value))
    $Option.toNullable() | $Option.toUndefined() | $Option.toArray() | [...$Option]
    $Option.unwrap() | $Option.expect($reason) | $Option.toJSON() | $Option.toString()
    $Result.isOk() | $Result.isErr() | $Result instanceof Ok | Result.isResult($value)
    $Result.match({ ok: fn($value), err: fn($value) }) | Result.partition([$Result, $Result])
    $Result.unwrapOr($value) | $Result.unwrapOrElse(fn($value)) | $Result.toString()
    $Result.unwrap() | $Result.expect($reason) | $Result.unwrapErr() | JSON.stringify($value)
    new UnwrapError('why') | toPlain($value) | nullable($value).unwrapOr($value)
    isPresent($value) | isAbsent($value) | isDefined($value) | isFilled($value)
    hasPresentKey('a')($value) | hasValueAtKey('a', $value)($value)
    coalesce($value, $value) | firstValue($value, $value) | valuesOf($list)
    hasValue($value) | hasNoValue($value) | valuesEqual($value, $value)
    map($value, fn($value)) | match($value, { some: fn($value), none: fn($value) })
    withDefault($value, $value) | withDefaultLazy(fn($value))($value)
    all([$value, $value], fn($value)) | apply(fn($value), $value)
    taggedUnion({ a: [Any, Number] }).a($value, $value).match({ a: fn($value) })`),
  text: lines(`$value`),
  list: lines(`$value | [$value, $value]`),
  reply: lines(`$value | ({ data: $value }) | ({ data: $value, error: $value })`),
  test: lines(`$value`),
  Option: lines(`
    some($value) | new Some($value) | lazy(fn($Option)) | 'no Option' | promise(some(1))
    Option.fromNullable($value) | Option.fromArray($list) | Option.fromResult($Result)
    Option.fromPredicate($value, fn($test)) | Option.find($list, fn($test))
    Option.findMap(each($value, $value), fn($Option))
    Option.try(fn($value)) | Option.try(fn($value), fn($value)) | Option.lift(fn($value))($value)
    Option.ensure($value) | optionFrom({ _tag: 'Some', value: $value })
    Option.all([$Option, $Option]) | Option.all({ a: $Option }) | Option.all(each($Option, $Option))
    Option.traverse(each($value, $value), fn($Option)) | Option.any(each($Option, $Option))
    Option.gen(function* (x) { return [log(yield* $Option.bind()), yield* $Option.bind()]; }, $value)
    Option.gen(function* () { try { return yield* $Option.bind(); } finally { log(yield* $Option.bind()); } })
    $Option.map(fn($value)) | $Option.andThen(fn($Option)) | $Option.orElse(fn($Option))
    $Option.filter(fn($test)) | $Option.reject(fn($test)) | $Option.flatten()
    $Option.prop('a') | $Option.prop('constructor') | $Option.at(-1)
    $Option.assign('b', $Option) | $Option.assign('b', fn($Option))
    $Option.tap(fn($value)) | $Option.tapNone(fn($value))
    $Option.and($Option) | $Option.or($Option) | $Option.xor($Option)
    $Option.zip($Option) | $Option.zipWith($Option, fn($value))`),
  Result: lines(`
    ok($value) | err($value) | new Ok($value) | new Err($value) | 'no Result' | promise(ok(1))
    Result.try(fn($value)) | Result.try(fn($value), fn($value))
    Result.all(each($Result, $Result)) | Result.all({ a: $Result, b: $Result })
    Result.accumulate([$Result, $Result]) | Result.traverse(each($value, $value), fn($Result))
    Result.gen(function* (x) { log(yield* $Result.bind()); return $Result; }, $value)
    Result.gen(function* () { try { return ok(yield* $Result.bind()); } finally { log(yield* $Result.bind()); } })
    $Result.map(fn($value)) | $Result.mapErr(fn($value))
    $Result.andThen(fn($Result)) | $Result.orElse(fn($Result)) | $Result.flatten()
    $Result.tap(fn($value)) | $Result.tapErr(fn($value))
    $Option.okOr($value) | $Option.okOrElse(fn($value)) | some($Result).transpose() | $Option.transpose()
    resultFrom({ kind: 'ok', value: $value }) | resultFromReply($reply)
    validate(schema(fn(({ value: $value }))), $value)
    findFloat($text) | findFloat($text, { decimal: ',' }) | findInteger($text)`),
  AsyncOption: lines(`
    AsyncOption.from($laterOption) | AsyncOption.fromNullable($later)
    AsyncOption.try(fn($later)) | AsyncOption.try(fn($later), fn($later))
    AsyncOption.all([$plainlaterOption, $laterOption]) | $AsyncOption.zip($plainlaterOption)
    AsyncOption.gen(async function* (x) { return [log(yield* $Option.bind()), $value]; }, $value)
    AsyncOption.gen(async function* () { return [log(yield* $AsyncOption.bind()), $value]; })
    AsyncOption.gen(async function* () { try { return log(yield* $AsyncOption.bind()); } catch (x) { log(x); } finally { log(await $later); } })
    $AsyncOption.map(fn($later)) | $AsyncOption.andThen(fn($laterOption))
    $AsyncOption.filter(fn($later)) | $AsyncOption.reject(fn($later))
    $AsyncOption.prop('a') | $AsyncOption.flatten() | $AsyncOption.orElse(fn($laterOption))
    $AsyncOption.tap(fn($later)) | $AsyncOption.tapNone(fn($later)) | $AsyncOption.finally(fn($later))`),
  AsyncResult: lines(`
    AsyncResult.from($laterResult) | validateAsync(schema(fn(promise({ value: $value }))), $value)
    AsyncResult.ok($value) | AsyncResult.err($value) | $AsyncResult.flatten()
    AsyncResult.try(fn($later)) | AsyncResult.try(fn($later), fn($later))
    AsyncResult.all([$laterResult, $plainlaterResult])
    AsyncResult.accumulate({ a: $plainlaterResult, b: $laterResult })
    AsyncResult.traverse(each($value, $value), fn($laterResult))
    AsyncResult.traverse(each(1, 2, 3), fn(x === 2 ? $plainlaterResult : promise($Result)), { concurrency: 2 })
    AsyncResult.gen(async function* (x) { log(yield* $Result.bind()); return $laterResult; }, $value)
    AsyncResult.gen(async function* () { log(yield* $AsyncResult.bind()); return $laterResult; })
    AsyncResult.gen(async function* () { try { return ok(yield* $AsyncResult.bind()); } catch (x) { return err(x); } finally { log(await $later); } })
    $AsyncResult.map(fn($later)) | $AsyncResult.mapErr(fn($later))
    $AsyncResult.andThen(fn($laterResult)) | $AsyncResult.orElse(fn($laterResult))
    $AsyncResult.tap(fn($later)) | $AsyncResult.tapErr(fn($later)) | $AsyncResult.finally(fn($later))`),
  laterOption: lines(`
    $Option | $AsyncOption | promise($Option) | $Option.mapAsync(fn($later))
    $Option.andThenAsync(fn($laterOption)) | $Option.orElseAsync(fn($laterOption))`),
  laterResult: lines(`
    $Result | $AsyncResult | promise($Result) | $Result.mapAsync(fn($later))
    $Result.andThenAsync(fn($laterResult)) | $Result.orElseAsync(fn($laterResult))
    $AsyncOption.okOr($value) | $AsyncOption.okOrElse(fn($later))`),
  later: lines(`
    $value | $value | $value | promise($value) | thenable($value)
    $AsyncOption.then(fn($later), fn($later)) | $AsyncOption.catch(fn($later))
    $AsyncOption.match({ some: fn($later), none: fn($later) })
    $AsyncOption.unwrap() | $AsyncOption.expect($reason)
    $AsyncOption.unwrapOr($value) | $AsyncOption.unwrapOrElse(fn($later))
    $AsyncOption.toNullable() | $AsyncOption.toUndefined()
    $AsyncResult.then(fn($later), fn($later)) | $AsyncResult.catch(fn($later))
    $AsyncResult.match({ ok: fn($later), err: fn($later) })
    $AsyncResult.unwrap() | $AsyncResult.expect($reason) | $AsyncResult.unwrapErr()
    $AsyncResult.unwrapOr($value) | $AsyncResult.unwrapOrElse(fn($later))`),
  reason: lines(`fn($value)`),
};

/** Each other form must at least once give something that is no None, no Err and no error. */
export const MEANT_TO_FAIL = lines(
  `boom() | err($value) | new Err($value) | AsyncResult.err($value) | $Option.prop('constructor')`,
);

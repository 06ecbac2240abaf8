import { messagesOf, reportsOf } from './tester.js';

it.each([
  ['!option;', /^Every Option .* even None, .* Use isNone\(\)\.$/],
  ['if (result) save();', /^Every Result .* even an Err, .* Use isOk\(\)\.$/],
  ['if (later) save();', /^Every AsyncOption .* even None, .* Await it, and use isSome\(\)\.$/],
  ['!result.isOk;', /^isOk is a method, .* Call it: isOk\(\)\.$/],
  ['option === other;', /two equal Options may differ\. Use equals or isNone\(\)\.$/],
  [
    'result === result;',
    /Results may differ\. Use isOk\(\), and compare their values or errors\.$/,
  ],
  ['later === later;', /AsyncOptions may differ\. Await them, and use equals\.$/],
  ['pending === pending;', /AsyncResults may differ\. Await them, and compare their values or/],
  ['option < other;', /^This orders Options by their printed text, .* unwrapOr .* None belongs\.$/],
  ['void [result].sort();', /^This orders Results .* unwrapOr .* an Err belongs\.$/],
  ['later > later;', /^This orders AsyncOptions .* Await them, and compare their values\.$/],
  ['pending > pending;', /^This orders AsyncResults .* Await them, and compare their values\.$/],
  ['void Option.fromResult(ok());', /None even after a success\. Ask isOk\(\), or map /],
  ['option.map(String);', /^map gives a new Option .* for a side effect use tap\.$/],
  ['option.map(save);', /^This callback returns nothing/],
  ['save(option ?? load());', /Use unwrapOrElse\.$/],
  ['save(option ?? find(1));', /Use orElse\.$/],
  ['ids.forEach(check);', /^forEach drops the Result .* Use traverse, or handle/],
  ['check(1);', /^This drops a Result, .* put void before it\.$/],
  ['ids.map(check);', /^This drops a list of Results, .* all, accumulate or traverse/],
  [
    'hiding().tapErr(save);',
    /^The Ok that is dropped here .* Add flatten\(\), and handle its error\.$/,
  ],
  ['void result.tap(check);', /^tap drops the Result .* Use andThen, or handle/],
  ['option.bind();', /runs on after None\. /],
  ['result.bind();', /runs on after an Err\. Put yield\* before it\.$/],
  ['void Option.try(save);', /Return a value, or use Result\.try\.$/],
  ['option.tapNone(send);', /Use AsyncOption\.from\(…\)\.tapNone, and await that\.$/],
  [
    'void Option.gen(function* () { yield* result; });',
    /yield\* Option\.fromResult\(result\)\.bind/,
  ],
  ['void Result.gen(function* () { yield* option; });', /yield\* option\.okOr\(error\)\.bind\(\)/],
  ['void AsyncResult.gen(async function* () { yield* pending; });', /yield\* result\.bind\(\)/],
  ['hiding().isOk();', /^The Ok here holds .* and isOk does not look at it, .* Add flatten\(\)\.$/],
  ['store().then(() => 1);', /^This callback has no parameter, .* Use match, or take the Result/],
  [
    'void result.map(check);',
    /^This puts a Result into an Ok, .* Use andThen, and return a Result/,
  ],
  ['void pending.map(check);', /Use andThen, and return a Result from each branch\.$/],
  ['void Result.try(() => result);', /Add flatten\(\), or call the function/],
  ['void AsyncResult.try(store);', /Add flatten\(\), or use AsyncResult\.from\.$/],
  [
    'void option.map(find);',
    /^This puts an Option into a Some, .* Use andThen, and return an Option/,
  ],
  ['void later.map(find);', /Use andThen, and return an Option from each branch\.$/],
  ['void option.mapAsync(find);', /Use andThenAsync, and return an Option from each branch\.$/],
  ['Option.try(() => option);', /Add flatten\(\), or call the function without try\.$/],
  ['AsyncOption.try(() => later);', /Add flatten\(\), or use AsyncOption\.from\.$/],
  ['Option.fromNullable(maybe);', /Use the Option itself, or add flatten\(\)\.$/],
  ['AsyncOption.fromNullable(later);', /Use AsyncOption\.from, or add flatten\(\)\.$/],
  [
    'function* part() { try { yield* result.bind(); } catch {} }',
    /^This catch does not run when bind\(\) meets an Err, .* finally, or handle it with tapErr or/,
  ],
  ['function* part() { try { yield* option.bind(); } catch {} }', /meets None, .* with tapNone or/],
  ['option.unwrap();', /^unwrap\(\) fails on None\. Check isSome\(\) first/],
  ['pending.unwrap();', /^unwrap\(\) fails on an Err\. Await it and check isOk\(\) first/],
  ['result.unwrap();', /^unwrap\(\) fails on an Err\. Check isOk\(\) first/],
])('names the mend for %s', (code, message) => {
  expect(messagesOf(code)).toEqual([expect.stringMatching(message)]);
});

it('labels a short suggestion with all of its code', () => {
  const [{ suggestions }] = reportsOf('result.map(() =>\n  1);');
  expect(suggestions[0].desc).toBe('Write void result.map(() => 1).');
});

it('labels a suggestion in one short line', () => {
  const [{ suggestions }] = reportsOf(`result${'\n  .map(String)'.repeat(9)};`);
  expect(suggestions[0].desc).toBe(`Write void result${'.map(String)'.repeat(4)}….`);
});

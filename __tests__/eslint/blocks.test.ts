import { testRule } from './tester.js';

const block = (owner, body) =>
  `${owner}.gen(${owner.startsWith('Async') ? 'async ' : ''}function* () { ${body} });`;

/** The same case, marked and mended, in a block of `owner`. */
const inBlock = (owner, messageId, body, mended) => [
  block(owner, body),
  messageId,
  ...(mended ? [block(owner, mended)] : []),
];

testRule('no-unbound-option', {
  valid: [
    block('Option', 'return (yield* option.bind()) + (yield* givesNumber());'),
    block(
      'Option',
      'const f = () => { return option; }; if (flag) return; return yield* f().bind();',
    ),
    block('Result', 'return ok(yield* option.okOr(1).bind());'),
    block('Result', 'return option;'),
    block('Option', 'yield option;'),
    block('AsyncResult', 'return check(yield* pending.bind());'),
    'Option.gen(function* () { return option; }).flatten();',
    'function* values() { yield* option; yield option; return option; }',
    'function* part() { yield* option.bind(); return option; }',
    'Option.gen(givesNumber); Option.gen(); Option.gen(save);',
  ],
  invalid: [
    inBlock('Option', 'yield', 'yield* «option»;', 'yield* option.bind();'),
    inBlock(
      'Result',
      'yield',
      'return ok(yield* «check(1)»);',
      'return ok(yield* check(1).bind());',
    ),
    inBlock('AsyncOption', 'yield', 'yield* «await later»;', 'yield* (await later).bind();'),
    inBlock(
      'AsyncResult',
      'yield',
      'yield* «pending»; return ok();',
      'yield* pending.bind(); return ok();',
    ),
    inBlock('Result', 'yield', 'yield* «option»;'),
    inBlock('Option', 'yield', 'yield* «result»;'),
    inBlock('Option', 'return', 'return «none()»;', 'return yield* none().bind();'),
    inBlock('Option', 'return', 'return «flag ? none() : 1»;'),
    inBlock('AsyncOption', 'return', 'return «later»;', 'return yield* later.bind();'),
    inBlock('AsyncOption', 'return', 'return «option.mapAsync(load)»;'),
    [
      'Option.gen(total); function* total() { return «option»; }',
      'return',
      'Option.gen(total); function* total() { return yield* option.bind(); }',
    ],
    [
      'function* part() { yield* «other»; yield* option.bind(); }',
      'yield',
      'function* part() { yield* other.bind(); yield* option.bind(); }',
    ],
    [
      'function* part() { yield* «result»; }',
      'yield',
      'function* part() { yield* result.bind(); }',
    ],
    ['Option.gen(«givesOption»); Option.gen(«() => givesOption()»);', 'return'],
  ],
});

testRule('no-unchecked-unwrap', {
  valid: [
    'if (option.isSome()) option.unwrap(); if (!result.isErr()) result.unwrap();',
    'const o = lazy(() => option); if (o.isSome()) o.unwrap();',
    'options.filter((o) => o.isSome()).map((o) => o.unwrap());',
    'option.expect("it is set"); result.unwrapErr(); ({ unwrap: save }).unwrap(); save();',
    `import { Some } from 'oxide.ts'; Some(1).unwrap();`,
  ],
  invalid: [
    'option.«unwrap»(); result.«unwrap»(); maybe?.«unwrap»();',
    'later.«unwrap»(); pending.«unwrap»();',
    'if (option.isNone()) option.«unwrap»();',
    '<R extends Result<1, 2>>(r: R) => r.«unwrap»();',
  ].map((code) => [code, 'unchecked']),
});

testRule('no-catch-around-bind', {
  valid: [
    ...[
      'try { yield* store().bind(); } finally { await send(); }',
      'try { await send(); } catch { yield* store().bind(); }',
      'try { await send(); } catch {} finally { yield* store().bind(); }',
      'const n = yield* store().bind(); try { await send(n); } catch {}',
      'try { yield* givesNumber(); yield* ids; yield result.bind(); yield; } catch {}',
      'try { yield* ({ bind: givesNumber }).bind(); yield* givesNumber.bind(null)(); } catch {}',
      'try { Result.gen(function* () { return ok(yield* result.bind()); }); } catch {}',
    ].map((body) => block('AsyncResult', `${body} return ok();`)),
    `try { await ${block('AsyncResult', 'return ok(yield* store().bind());')} } catch {}`,
  ],
  invalid: [
    ...[
      'try { yield* store().bind(); } «catch» { await send(); }',
      'try { yield* result.bind(); yield* result.bind(); } «catch» (error) {} finally {}',
      'try { for (const id of ids) if (id) save(1 + (yield* check(id).bind())); } «catch» {}',
      'try { yield* flag ? givesNumber() : (await store()).bind(); } «catch» {}',
      'try { try { yield* result.bind(); } finally {} } «catch» {}',
      'try { try { yield* result.bind(); } «catch» {} } «catch» {}',
      'try { try { await send(); } catch { yield* result.bind(); } } «catch» {}',
    ].map((body) => block('AsyncResult', `${body} return ok();`)),
    block('Result', 'try { return ok(yield* result.bind()); } «catch» { return err(1); }'),
    block('Option', 'try { yield* option.bind(); } «catch» {}'),
    block('AsyncOption', 'try { yield* later.bind(); } «catch» {}'),
    'try { function* part() { try { yield* option.bind(); } «catch» {} } } catch {}',
  ].map((code) => [code, 'skipped']),
});

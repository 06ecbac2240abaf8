import { block, testRule } from '../tester.js';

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
    block('Option', 'yield option;'),
    block('AsyncResult', 'return check(yield* pending.bind());'),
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
  ],
});

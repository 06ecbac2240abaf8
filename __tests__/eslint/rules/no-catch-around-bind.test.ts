import { block, testRule } from '../tester.js';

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

// What `no-dropped-result` says of a failure that hides in a Some.
import { testRule } from '../../tester.js';
import { voided } from './voided.js';

const ANSWERS = '{ some: () => 200, none: () => 404 }';

/** In each of these, a step has put a promise or an unseen Err into a Some. */
const HIDING = [
  'option.map(findUser)',
  'option.map(check)',
  'option.map(store)',
  'option.map(async () => 1)',
  'option.map((n) => (n ? check(n) : null))',
  'option.zipWith(other, check)',
  'Option.try(() => check(1))',
  'AsyncOption.try(store)',
  'AsyncOption.from(option).map(store)',
  'AsyncOption.from(option.map(check))',
  '(await option.mapAsync(store))',
  'option.andThen(() => some(check(1)))',
  'option.andThen(() => other.map(findUser))',
  'option.orElse(() => other.map(findUser))',
  'option.or(other.map(findUser))',
  'option.xor(other.map(findUser))',
  'option.and(other.map(findUser))',
  'option.map(findUser).or(none()).orElse(none).tapNone(save).tap(() => save()).filter(() => flag)',
  'option.map(() => other.map(findUser)).flatten()',
  'option.pipe((each) => each.map(findUser))',
  'Option.any([option.map(findUser)])',
  'Option.findMap(options, (each) => each.map(findUser))',
  'Option.fromResult(result.map(load))',
];

/** In these, the Some hides no failure, was made elsewhere, or other code can still see it. */
const NOT_HIDING = [
  'option.map(String)',
  'later.map(findUser)',
  '(await option.mapAsync(findUser))',
  'option.map(() => check(1).tapErr(save))',
  'option.map(() => send().catch(save))',
  'option.map(findUser).tap(save)',
  'option.map(findUser).filter(Boolean)',
  'option.map(findUser).zip(other)',
  'cached(1)',
  'cached(1).filter(() => flag)',
  'option.andThen(cached)',
  'some(findUser())',
  'Option.fromNullable(cache.get(1))',
  'Option.fromArray([findUser()])',
  'option.andThen(() => Option.fromNullable(cache.get(1)))',
  'option.map((n) => cache.get(n))',
  'option.map((n) => cache.get(n)!)',
  'option.map(null! as (n: number) => Promise<1> | undefined)',
  'some({ job: load() }).prop("job")',
  'some({ job: load() }).map((row) => row.job)',
];

testRule('no-dropped-result', {
  valid: [
    ...NOT_HIDING.map((made) => `log(${made}.match(${ANSWERS}));`),
    'const users = option.map(findUser); if (users.isSome()) await users.value;',
    'await option.map(findUser).unwrapOr(null); log(option.map(check).transpose().isOk());',
    'await option.map(findUser).match({ some: (user) => user, none: () => null });',
    'log(option.map(findUser).mapOr(0, save), option.map(findUser).isSomeAnd(Boolean), option.map(findUser).kind);',
    'log(option.map(findUser).zipWith(other, save), option.map(findUser).toArray());',
    '(job: Option<Promise<1>>) => job.isSome();',
    'cached(1); await cached(1).unwrapOr(null); some(findUser()); Option.fromNullable(store());',
    'log(cached(1).okOr(0).isOk(), Option.fromNullable(findUser()).okOr(0).isOk());',
    'log(result.map(() => some(load())).isOk());',
    '(job: Option<typeof pending>) => { job.unwrapOr(null); job.tap(save); };',
    'option.map(check).tap(save); option.map(check).transpose().tapErr(save);',
    'later.then((found) => found); later.catch(save); Option.all([option]); option.pipe((each) => each);',
    'option.map(() => check(1).tapErr(save)).unwrap(); option.match({ some: () => check(1).tapErr(save), none: save });',
  ],
  invalid: [
    ...[
      ...HIDING.map((made) => `log(${made}.«match»(${ANSWERS}));`),
      'log(option.map(findUser).«isSome»(), option.map(findUser).«isNone»(), option.map(check).«and»(other));',
      'log(option.map(findUser).«mapOr»(404, () => 200), option.map(findUser).«isSomeAnd»(() => flag));',
      'log(option.map(findUser).«zipWith»(other, () => 1), option.map(findUser).okOr(404).«isOk»());',
      'log(later.map(store).«then»(() => 1), option.map(findUser).«kind» === "some");',
      'const user = option.map(findUser); if (user.«isNone»()) save(user);',
      'log(result.map(() => option.map(load)).«isOk»());',
    ].map((code) => [code, 'ignored']),
    ...[
      ['«await option.mapAsync(store)»;', 'payload'],
      ['«option.map(send)»;', 'payload'],
      ['«option.map(check).tapNone(save)»;', 'payload'],
      ['«option.map((n) => (n ? send() : undefined))»;', 'payload'],
      ['«options.map((each) => each.map(check))»;', 'payload'],
      ['«option.map(check).transpose()»;', 'result'],
      ['«option.map(check).unwrap()»;', 'result'],
      ['«option.map(check).toNullable()»;', 'result'],
      ['«some(check(1)).unwrapOr(null)»;', 'result'],
      ['«option.mapOr(null, check)»;', 'result'],
      ['«option.mapOr(check(1), () => null)»;', 'result'],
      ['«option.match({ some: check, none: save })»;', 'result'],
      ['const answers = { some: check, none: save }; «option.match(answers)»;', 'result'],
    ].map(([code, id]) => voided(id)(code)),
    ['options.forEach(«(each) => each.map(check)»);', 'payload'],
    [
      '«option.map(() => send().catch(save))»; «option.andThen(find)»; «cached(1).filter(Boolean)»; «option.map((n) => cache.get(n))»;',
      'option',
    ],
    [
      '«option.zipWith(other, Math.max)»; «option.orElse(none)»; «some(option).flatten()»;',
      'option',
    ],
  ],
});

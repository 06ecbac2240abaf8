// The getters of a copy by toPlain, after a field of that copy has been set or deleted.
import fc from 'fast-check';
import { none, ok, Option, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import { forbidden, throwing, thrownBy } from '../helpers.js';

const REFUSAL = 'failed on the fields that were changed there. Change them before the call.';

/** An instance with these fields and an Option, whose class has the getter `answer`. */
function instance(fields, get) {
  class Model {}
  Object.defineProperty(Model.prototype, 'answer', {
    get() {
      return get(this);
    },
  });
  return Object.assign(new Model(), { nick: some('Ada') }, fields);
}

describe.each([
  ['a class', instance],
  [
    'an object literal',
    (fields, get) => ({
      nick: some('Ada'),
      ...fields,
      get answer() {
        return get(this);
      },
    }),
  ],
  ['a frozen instance', (fields, get) => Object.freeze(instance(fields, get))],
  ['a sealed instance', (fields, get) => Object.seal(instance(fields, get))],
])('a getter of %s', (_name, make) => {
  const url = (self) => `${self.nick.unwrap()}:${self.password}`;

  it('sees a password that is blanked, deleted and put back, and the original keeps it', () => {
    const original = make({ password: 'secret' }, url);
    const copy = toPlain(original);
    const seen = [copy.answer];
    for (const password of ['***', '', undefined, 'secret']) {
      seen.push(Object.assign(copy, { password }).answer);
    }
    delete copy.password;
    expect([...seen, copy.answer, original.answer].join()).toBe(
      'Ada:secret,Ada:***,Ada:,Ada:undefined,Ada:secret,Ada:undefined,Ada:secret',
    );
  });

  it('lists a field that is added, and none that is deleted', () => {
    const copy = toPlain(make({ a: undefined }, (self) => ['a', 'b'].filter((key) => key in self)));
    expect(Object.assign(copy, { b: undefined }).answer).toEqual(['a', 'b']);
    delete copy.a;
    expect(copy.answer).toEqual(['b']);
  });

  it.each([
    ['an object', (auth) => ({ auth }), (held) => held.auth],
    ['a list', (auth) => [auth], (held) => held[0]],
    ['an Option', (auth) => some(some(auth)), (held) => held.unwrap?.().unwrap() ?? held],
    ['a Result', ok, (held) => held.unwrap?.() ?? held.value],
    ['an instance', (auth) => instance({ auth }, forbidden), (held) => held.auth],
    ['a Map', (auth) => new Map([[none(), auth]]), (held) => [...held.values()][0]],
  ])('sees a password that is blanked in %s', (_name, wrap, open) => {
    const original = make(
      { held: wrap({ password: 'secret' }) },
      ({ held }) => open(held).password,
    );
    const copy = toPlain(original);
    expect(copy.answer).toBe('secret');
    open(copy.held).password = '***';
    expect([copy.answer, original.answer]).toEqual(['***', 'secret']);
  });

  it('is asked once after each change', () => {
    let asks = 0;
    const copy = toPlain(
      make(
        { price: some(2), quantity: 1 },
        (self) => (asks++, self.price.unwrap() * self.quantity),
      ),
    );
    const totals = [1, 3, 3, NaN, NaN].map((quantity) => Object.assign(copy, { quantity }).answer);
    expect([totals, asks]).toEqual([[2, 6, 6, NaN, NaN], 3]);
  });
});

it('gives a getter an Option for a field that held one', () => {
  const copy = toPlain(instance({}, ({ nick }) => String(nick)));
  const answers = [null, 'Bob', some('Eve')].map((nick) => Object.assign(copy, { nick }).answer);
  expect(answers).toEqual(['None', 'Some("Bob")', 'Some("Eve")']);
});

it('gives a getter the rows of a list that is sorted or cut, with their Options', () => {
  const rows = [2, 1, 3].map((id) => ({ id: some(id) }));
  const copy = toPlain(instance({ rows }, (self) => self.rows.map(({ id }) => id.unwrap()).join()));
  copy.rows.sort((a, b) => a.id - b.id).pop();
  copy.rows[1].id = 5;
  expect([copy.answer, rows.length]).toEqual(['1,5', 3]);
});

it('shows a change through another getter, a method, a cycle and a second way', () => {
  class Connection {
    nick = none();
    auth = { password: 'secret', owner: this };
    pool = { auth: this.auth };
    get url() {
      return this.print();
    }
    print() {
      return this.auth.owner.pool.auth.password;
    }
    get label() {
      return `at ${this.url}`;
    }
  }
  const copy = toPlain(new Connection());
  copy.auth.password = '***';
  expect(copy.label).toBe('at ***');
});

it('gives the copies in the answer of a getter that returns its own fields', () => {
  const copy = toPlain(instance({ auth: {}, tags: [] }, (self) => [self, self.auth, self.tags]));
  copy.auth.password = '***';
  expect([copy, copy.auth, copy.tags].map((each) => copy.answer.indexOf(each))).toEqual([0, 1, 2]);
});

it('lets a getter store its answer without changing the original', () => {
  const original = instance({ password: 'secret' }, (self) => (self.url ??= self.password));
  const copy = Object.freeze(Object.assign(toPlain(original), { password: '***', url: null }));
  expect([copy.answer, original.answer]).toEqual(['***', 'secret']);
});

it('shows a getter that is defined on the copy, and a field named __proto__', () => {
  const original = instance({ a: 1 }, (self) => [self.a, self.__proto__, self.isAdmin]);
  const copy = Object.defineProperties(toPlain(original), {
    a: { get: () => 2 },
    ['__proto__']: { value: { isAdmin: true } },
  });
  expect(copy.answer).toEqual([2, { isAdmin: true }, undefined]);
});

it("lets an object's own getter be replaced, for its other getters too", () => {
  const copy = toPlain(
    Object.freeze({
      get password() {
        return 'secret';
      },
      get url() {
        return `ada:${this.password}`;
      },
    }),
  );
  expect(Object.assign(copy, { password: '***' }).url).toBe('ada:***');
});

it('passes on an error that a getter throws on purpose', () => {
  const error = new RangeError('far');
  const copy = Object.assign(toPlain(instance({}, throwing(error))), { a: 1 });
  expect(thrownBy(() => copy.answer)).toBe(error);
});

it('leaves no trace in a store that reads a field as it deletes it', () => {
  const deleteProperty = (target, key) => (target[key], delete target[key]);
  const store = new Proxy(
    instance({}, (self) => self.missing),
    { deleteProperty },
  );
  expect(Object.assign(toPlain(store), { extra: 1 }).answer).toBeUndefined();
  expect(Reflect.ownKeys(store)).toEqual(['nick']);
});

describe('the search for changes below a copy', () => {
  const wide = (count, make = Number) => ({ ...Array.from({ length: count }, (_, n) => make(n)) });

  it.each([
    ['reaches 500 fields', { last: wide(500) }, 'changed'],
    ['reaches 500 fields that hold objects', { last: wide(500, () => []) }, 'changed'],
    ['counts a shared object once', ((a) => ({ a, b: a, last: wide(250) }))(wide(250)), 'changed'],
    ['passes over what is too large', { a: wide(501), last: wide(1) }, 'changed'],
    ['ends after 500 fields', { a: wide(250), last: wide(251) }, 0],
    [
      'counts the members of a Set',
      { a: new Set(Object.values(wide(250, () => ok()))), last: wide(251) },
      0,
    ],
  ])('%s', (_name, fields, answer) => {
    const copy = toPlain(instance(fields, ({ last }) => last[0]));
    copy.last[0] = 'changed';
    expect(copy.answer).toBe(answer);
  });

  it("leaves out none of the copy's own fields", () => {
    const copy = toPlain(instance(wide(600), (self) => self[599]));
    expect(Object.assign(copy, { 599: 'changed' }).answer).toBe('changed');
  });
});

describe('a getter that reads a #private field or a WeakMap', () => {
  const ids = new WeakMap();
  class Account {
    #host = 'db';
    nick = some('Ada');
    password = 'secret';
    tags = ['a'];
    team = { name: 'Engines' };
    constructor() {
      ids.set(this, 7);
    }
    get home() {
      return `${this.#host}/${this.team.name}`;
    }
    get id() {
      return ids.get(this);
    }
    get url() {
      return `${this.#host}:${this.password}`;
    }
    get summary() {
      return `${this.#host}:${this.tags}`;
    }
    get token() {
      return ids.get(this) && this.password;
    }
  }

  it('answers after a change to other fields, and leaves the original as it was', () => {
    const account = new Account();
    const copy = Object.assign(toPlain(account), { extra: 1 });
    delete copy.password;
    copy.tags.push('b');
    copy.tags.name = 'tags';
    expect([copy.home, copy.id]).toEqual(['db/Engines', 7]);
    const state = (object) => Object.entries(Object.getOwnPropertyDescriptors(object));
    expect(state(account)).toStrictEqual(state(new Account()));
  });

  it('is barred only from what has changed on its own copy', () => {
    const copy = toPlain(new Account());
    copy.tags.password = '***';
    expect(copy.url).toBe('db:secret');
  });

  it.each([
    ['is blanked', 'url', (copy) => (copy.password = '***')],
    ['is deleted', 'url', (copy) => delete copy.password],
    ['leads to a change', 'summary', (copy) => copy.tags.pop()],
  ])('is refused where it also needs a field that %s', (_name, getter, change) => {
    const account = new Account();
    const copy = toPlain(account);
    change(copy);
    const error = thrownBy(() => copy[getter]);
    expect([error.name, error.cause.message]).toEqual([
      'TypeError',
      expect.stringContaining('#host'),
    ]);
    expect([error.message, account.url]).toEqual([expect.stringContaining(REFUSAL), 'db:secret']);
  });

  it('shows no blanked password where the WeakMap comes first', () => {
    expect(Object.assign(toPlain(new Account()), { password: '***' }).token).toBeUndefined();
  });

  it.each([
    ['is frozen', Object.freeze],
    ['is sealed', Object.seal],
    [
      'keeps the field in accessors',
      (account) =>
        Object.defineProperty(account, 'password', { get: () => 'secret', set: forbidden }),
    ],
  ])('answers until a change, and is then refused, where the original %s', (_name, treat) => {
    const copy = toPlain(treat(new Account()));
    expect(copy.url).toBe('db:secret');
    Object.assign(copy, { nick: null, password: '***' });
    expect(() => copy.home).toThrow(REFUSAL);
  });

  it('answers in an unchanged instance below a changed copy', () => {
    const original = instance({ account: new Account() }, (self) => self.account.url + self.path);
    expect(Object.assign(toPlain(original), { path: '/a' }).answer).toBe('db:secret/a');
  });
});

describe('a setter of the class', () => {
  class Account {
    rate = some(100);
    cents = 100;
    get euros() {
      return this.cents / this.rate.unwrap();
    }
    set euros(euros) {
      this.cents = euros * 100;
    }
  }

  it.each([
    ['the copy', (copy) => copy],
    ['a sealed copy', Object.seal],
    ['a Proxy of the copy', (copy) => new Proxy(copy, {})],
  ])('runs on %s, and the getter sees what it sets', (_name, treat) => {
    const account = new Account();
    const copy = Object.assign(treat(toPlain(account)), { euros: 3 });
    expect([copy.euros, copy.cents, account.euros]).toEqual([3, 300, 1]);
    copy.euros = 4;
    expect([copy.euros, Object.keys(copy)]).toEqual([4, ['rate', 'cents']]);
  });

  it('passes on the refusal of a frozen copy', () => {
    const copy = Object.freeze(toPlain(new Account()));
    expect(() => (copy.euros = 3)).toThrow(/read only property 'cents'/);
    expect(copy.euros).toBe(1);
  });

  it('blanks a password that it keeps in a WeakMap', () => {
    const passwords = new WeakMap();
    class Login {
      nick = none();
      get password() {
        return passwords.get(this);
      }
      set password(password) {
        passwords.set(this, password);
      }
      get url() {
        return `ada:${this.password}`;
      }
    }
    const login = Object.assign(new Login(), { password: 'secret' });
    const copy = Object.assign(toPlain(login), { password: '***' });
    expect([copy.password, login.password]).toEqual(['***', 'secret']);
    expect(copy.url).not.toContain('secret');
  });
});

it('for any edits, a getter that writes the fields as JSON agrees with the copy', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.nat(3),
      tie('tree').map(Option.fromNullable),
      tie('tree').map(ok),
      fc.array(tie('tree'), { maxLength: 2 }),
      fc.dictionary(key, tie('tree')),
    ),
  }));
  const edit = fc.record({ at: fc.nat(), field: fc.nat(), value: fc.option(fc.nat(3)) });
  const objectsIn = (value) =>
    typeof value === 'object' ? [value, ...Object.values(value).flatMap(objectsIn)] : [];

  fc.assert(
    fc.property(fc.dictionary(key, tree), fc.array(edit), (fields, edits) => {
      const original = instance(fields, JSON.stringify);
      const [before, copy] = [original.answer, toPlain(original)];
      for (const { at, field, value } of edits) {
        const objects = objectsIn(copy);
        const object = objects[at % objects.length];
        const keys = [...Object.keys(object), '0'];
        if (value === null) delete object[keys[field % keys.length]];
        else object[keys[field % keys.length]] = value;
        expect(JSON.parse(copy.answer)).toEqual(JSON.parse(JSON.stringify(copy)));
      }
      expect(original.answer).toBe(before);
    }),
  );
});

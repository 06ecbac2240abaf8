// The getters that a copy by toPlain inherits from its class.
import { runInNewContext } from 'node:vm';
import { none, ok, some } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import { forbidden } from '../helpers.js';

class User {
  #id = 7;
  #roles = [some('reader')];
  nick = some('Ada');
  posts = [{ title: none() }];
  team = { name: 'Engines' };

  get label() {
    return this.nick.unwrapOr('guest');
  }
  get id() {
    return this.#id;
  }
  get roles() {
    return this.#roles;
  }
  get latest() {
    return this.posts[0];
  }
  get links() {
    return { self: this, team: this.team };
  }
  get loaded() {
    return forbidden();
  }
  greet() {
    return `Hi, ${this.nick}`;
  }
}

it('give what those of the original give, made plain, while a method runs on the copy', () => {
  class Admin extends User {
    get saved() {
      return ok(this.nick);
    }
  }
  const { label, id, roles, saved } = toPlain(new Admin());
  expect([label, id, roles, saved]).toStrictEqual([
    'Ada',
    7,
    ['reader'],
    { kind: 'ok', value: 'Ada' },
  ]);
  expect(toPlain(new Admin()).greet()).toBe('Hi, Ada');
});

it('run each time they are read, and not before', () => {
  const user = new User();
  const copy = toPlain(user);
  expect(copy.roles).toEqual(['reader']);
  user.posts = [{ title: some('Notes') }];
  user.nick = none();
  expect([copy.label, copy.latest]).toEqual(['guest', { title: 'Notes' }]);
  expect(() => copy.loaded).toThrow('must not be called');
});

describe('walk a copied object once, and a kept one once for each getter of each copy', () => {
  /** Rows that count how often their one field is read. */
  function counted(wrap) {
    const count = { reads: 0 };
    const rows = Array.from({ length: 50 }, (_, id) => ({
      get id() {
        return (count.reads++, wrap(id));
      },
    }));
    return [rows, count];
  }

  class Order {
    #lines;
    note = none();
    constructor(lines) {
      this.#lines = lines;
    }
    get lines() {
      return this.#lines;
    }
    get someLines() {
      return some(this.#lines);
    }
    get firstTwo() {
      return some(this.#lines.slice(0, 2));
    }
  }

  describe.each([
    ['without an Option', (id) => id, { earlierRead: 52, otherCopy: 2500, call: 100 }],
    ['with Options', some, { earlierRead: 50, otherCopy: 50, call: 50 }],
  ])('of rows %s', (_name, wrap, reads) => {
    it('that an earlier read has met', () => {
      const [rows, count] = counted(wrap);
      const copy = toPlain(new Order(rows));
      for (let index = 0; index < copy.lines.length; index++) {
        expect(copy.lines[index]).toBe(copy.lines[index]);
      }
      expect([copy.firstTwo[1] === copy.lines[1], count.reads]).toEqual([true, reads.earlierRead]);
      expect([copy.lines === rows, copy.lines[7].id]).toEqual([wrap !== some, 7]);
    });

    it('that a read of another copy has met', () => {
      const [rows, count] = counted(wrap);
      const lists = toPlain(rows.map(() => new Order(rows))).map((copy) => copy.lines);
      expect([new Set(lists).size, count.reads]).toEqual([1, reads.otherCopy]);
    });

    it('that the call has met', () => {
      const [rows, count] = counted(wrap);
      const copy = toPlain({ rows, order: new Order(rows) });
      expect([copy.order.lines === copy.rows, count.reads]).toEqual([true, reads.call]);
    });

    it('that the getter wraps in a new Option at each read', () => {
      const [rows, count] = counted(wrap);
      const copy = toPlain(new Order(rows));
      for (let index = 0; index < 50; index++) expect(copy.someLines).toHaveLength(50);
      expect(count.reads).toBe(50);
    });

    it('that a loop reads through two getters in turn', () => {
      const [rows, count] = counted(wrap);
      const copy = toPlain(new Order(rows));
      for (let index = 0; index < 50; index++) expect(copy.lines).toBe(copy.someLines);
      expect(count.reads).toBe(reads.call);
    });
  });

  it('and keep a new holder of what was kept', () => {
    const [rows] = counted(Number);
    const lines = [];
    const copy = toPlain({ rows, order: new Order(lines) });
    lines.push(rows[0]);
    expect(copy.order.lines).toBe(lines);
  });

  it('so a later change inside one shows only after a new call', () => {
    const user = new User();
    const copy = toPlain(user);
    expect(copy.roles).toEqual(['reader']);
    user.roles.push(none());
    expect([copy.roles, toPlain(user).roles]).toEqual([['reader'], ['reader', null]]);
  });

  it('unless the read has failed', () => {
    const lines = [
      new Map([
        [some(1), 'a'],
        [1, 'b'],
      ]),
    ];
    const copy = toPlain(new Order(lines));
    expect(() => copy.lines).toThrow('would lose an entry');
    lines[0].delete(1);
    expect(copy.lines).toEqual([new Map([[1, 'a']])]);
  });
});

describe('that put an Option into an object that had none', () => {
  class Settings {
    nick = none();
    cache = { theme: {} };
    #hidden = {};
    get prefs() {
      this.cache.admin ??= some(false);
      return this.cache;
    }
    get deep() {
      this.cache.theme.dark ??= ok(none());
      return [{ cache: this.cache }];
    }
    get hidden() {
      return this.#hidden;
    }
    get filled() {
      return Object.assign(this.#hidden, { admin: some(false) });
    }
  }

  it('give it unwrapped, where the call has kept that object', () => {
    expect(toPlain(new Settings()).prefs).toStrictEqual({ theme: {}, admin: false });
    expect(toPlain(new Settings()).deep).toStrictEqual([
      { cache: { theme: { dark: { kind: 'ok', value: null } } } },
    ]);
  });

  it('give it unwrapped, where another getter has kept that object', () => {
    const copy = toPlain(new Settings());
    expect(copy.hidden).toStrictEqual({});
    expect(copy.filled).toStrictEqual({ admin: false });
  });

  it('give it unwrapped, where the same getter of another copy has kept that object', () => {
    const shared = {};
    class Row {
      nick = none();
      get extras() {
        return Object.assign(shared, this.fields);
      }
    }
    const rows = [new Row(), Object.assign(new Row(), { fields: { admin: some(false) } })];
    expect(toPlain(rows).map((row) => ({ ...row.extras }))).toStrictEqual([{}, { admin: false }]);
  });

  it('make one copy of it', () => {
    const settings = new Settings();
    const [first, second] = toPlain([settings, Object.assign(new Settings(), settings)]);
    expect(first.prefs).toBe(first.prefs);
    expect(second.prefs).toBe(first.prefs);
    expect(first.deep[0].cache).toBe(first.prefs);
  });

  it('give their earlier answer for as long as they give the same object', () => {
    const copy = toPlain(new Settings());
    const kept = copy.hidden;
    expect(copy.filled).not.toBe(kept);
    expect(copy.hidden).toBe(kept);
  });

  it('give the first answer on each row, where they refill one object', () => {
    const scratch = {};
    class Row {
      constructor(id) {
        this.id = some(id);
      }
      get summary() {
        return Object.assign(scratch, { id: this.id });
      }
    }
    expect(toPlain([new Row(1), new Row(2)]).map((row) => row.summary.id)).toEqual([1, 1]);
  });
});

it('share the copies of the call, and keep what it kept', () => {
  const user = new User();
  const copy = toPlain(user);
  expect(copy.latest).toBe(copy.posts[0]);
  expect(copy.links.self).toBe(copy);
  expect(copy.links.team).toBe(user.team);
});

it('share them also from a copy that another getter gave', () => {
  class Node {
    #other;
    name = some('a');
    constructor(other = new Node(this)) {
      this.#other = other;
    }
    get other() {
      return this.#other;
    }
  }
  const copy = toPlain(new Node());
  expect(copy.other.name).toBe('a');
  expect(copy.other.other).toBe(copy);
});

it('answer for their own row, in a list of several classes', () => {
  class Guest {
    #id = 8;
    nick = none();
    get number() {
      return this.#id;
    }
  }
  const rows = [new User(), new Guest(), Object.assign(new User(), { nick: none() })];
  expect(toPlain(rows).map((row) => row.label ?? row.number)).toEqual(['Ada', 8, 'guest']);
});

it('add no field, and leave the class as it is', () => {
  const copy = toPlain(new User());
  expect(Object.keys(copy)).toEqual(['nick', 'posts', 'team']);
  expect(Object.getPrototypeOf(copy)).toBe(User.prototype);
  expect(Reflect.ownKeys(toPlain({ a: some(1) }))).toEqual(['a']);
});

it('are hidden by a field or a method of the same name, as on the original', () => {
  class Admin extends User {
    id = some(1);
    label() {
      return this.nick;
    }
  }
  const copy = toPlain(new Admin());
  expect([copy.id, Object.keys(copy).at(-1), copy.label()]).toEqual([1, 'id', 'Ada']);
  expect(Object.assign(copy, { id: 2 }).id).toBe(2);
});

describe('with a setter', () => {
  class Account {
    nick = some('Ada');
    cents = 100;
    get euros() {
      return this.cents / 100;
    }
    set euros(euros) {
      this.cents = euros * 100;
    }
  }

  it.each([
    ['the copy', (copy) => copy],
    ['a sealed copy', Object.seal],
    ['a copy that takes no new fields', Object.preventExtensions],
  ])('give way to the class once the property is set on %s', (_name, treat) => {
    const account = new Account();
    const copy = Object.assign(treat(toPlain(account)), { euros: 3 });
    expect([copy.euros, copy.cents, account.euros]).toEqual([3, 300, 1]);
    copy.euros = 4;
    expect([copy.euros, Object.keys(copy)]).toEqual([4, ['nick', 'cents']]);
  });

  it('give way when it is set through a Proxy, as a store does', () => {
    const copy = toPlain(new Account());
    new Proxy(copy, {}).euros = 3;
    expect(copy.euros).toBe(3);
  });

  it('give way for an object that inherits from the copy, and not for the copy', () => {
    const account = new Account();
    const copy = toPlain(account);
    const heirs = [3, 4].map((euros) => Object.assign(Object.create(copy), { euros }));
    account.cents = 200;
    const all = [...heirs, Object.create(heirs[0]), Object.create(copy), copy];
    expect([all.map(({ euros }) => euros), copy.cents]).toEqual([[3, 4, 3, 2, 2], 100]);
  });

  it('pass on the refusal of a frozen copy', () => {
    const copy = Object.freeze(toPlain(new Account()));
    expect(() => (copy.euros = 3)).toThrow(/read only property 'cents'/);
    expect(copy.euros).toBe(1);
  });
});

it('still refuse a value where the class has no setter', () => {
  const copy = toPlain(new User());
  expect(() => (copy.id = 1)).toThrow(TypeError);
  expect(copy.id).toBe(7);
});

it('include those of a subclass of Map or Error, but not the size of the Map', () => {
  class Table extends Map {
    #name = 'users';
    get name() {
      return this.#name;
    }
  }
  class Failure extends Error {
    #why = some('late');
    field = none();
    get message() {
      return this.#why;
    }
  }
  const table = toPlain(new Table([[1, some(2)]])).set(3, 4);
  expect([table.name, table.size, toPlain(new Failure()).message]).toEqual(['users', 2, 'late']);
  expect(toPlain(runInNewContext('new Set([a, 1])', { a: some(1) })).size).toBe(1);
});

it('shows a secret that is masked on the copy, but not one that is masked before the call', () => {
  class Account {
    host = some('db');
    password = 'secret';
    get dsn() {
      return `${this.password}@${this.host.unwrap()}`;
    }
  }
  const mask = (account) => Object.assign(account, { password: '***' });
  expect(mask(toPlain(new Account())).dsn).toBe('secret@db');
  expect(toPlain(mask(new Account())).dsn).toBe('***@db');
});

// The getters of a copy by toPlain, while no field of it is changed.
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

it('run at their first read, and neither before nor after', () => {
  const user = new User();
  const copy = toPlain(user);
  user.nick = none();
  expect(copy.label).toBe('guest');
  user.nick = some('Bob');
  expect(copy.label).toBe('guest');
  expect(() => copy.loaded).toThrow('must not be called');
});

it('are asked once by a loop, also where they wrap their rows anew', () => {
  let asks = 0;
  class Table {
    rows = [some(1), some(2), none()];
    ratio = NaN;
    get page() {
      return (asks++, ok({ rows: this.rows.map((id) => ({ id })) }));
    }
    get nothing() {
      return void asks++;
    }
  }
  const copy = toPlain(new Table());
  const ids = copy.rows.map((_, index) => copy.nothing ?? copy.page.value.rows[index].id);
  expect([ids, asks]).toEqual([[1, 2, null], 2]);
});

it('are asked again after a read that has failed', () => {
  const user = new User();
  const table = new Map([some(1), 1].map((key) => [key, 'a']));
  user.roles.push(table);
  const copy = toPlain(user);
  expect(() => copy.roles).toThrow('would lose an entry');
  table.delete(1);
  expect(copy.roles).toEqual(['reader', new Map([[1, 'a']])]);
});

it('give each row its own answer, where they refill one object', () => {
  const scratch = {};
  class Row {
    // An instance with no Option is kept, so the call reads `scratch` and does not copy it.
    home = Object.assign(new (class Home {})(), { scratch });
    constructor(id) {
      this.id = some(id);
    }
    get summary() {
      return Object.assign(scratch, { id: this.id });
    }
  }
  const summaries = toPlain([1, 2, 3].map((id) => new Row(id))).map((row) => row.summary);
  expect(summaries).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
});

it('give new arrays and plain objects, so a delete leaves the original whole', () => {
  const auth = { password: 'secret' };
  class Account extends User {
    get auth() {
      return auth;
    }
  }
  const copy = toPlain(new Account());
  delete copy.auth.password;
  expect([copy.auth, auth]).toEqual([{}, { password: 'secret' }]);
});

it('share the copies of the call', () => {
  const copy = toPlain(new User());
  expect(copy.latest).toBe(copy.posts[0]);
  expect(copy.links.self).toBe(copy);
  expect(copy.links.team).toBe(copy.team);
});

it('copy an instance around such a copy only if that leads to an Option', () => {
  class Box {}
  class Boxer extends User {
    get boxes() {
      return (this.made = [this.team, this.posts].map((held) =>
        Object.assign(new Box(), { held }),
      ));
    }
  }
  const user = new Boxer();
  const { boxes, posts } = toPlain(user);
  expect([boxes[0] === user.made[0], boxes[1].held === posts]).toEqual([true, true]);
});

it('share them also from a copy that another getter gave', () => {
  class Node {
    #other;
    name = some('a');
    tags = [];
    get labels() {
      return this.tags;
    }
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
  expect(copy.other.labels).toBe(copy.other.tags);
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
  expect(Object.getOwnPropertyDescriptor(copy, 'id')).toMatchObject({ value: 1, writable: true });
});

describe("that are an object's own", () => {
  it('are read once by the call, and stay fields that can be set and deleted', () => {
    let asks = 0;
    const original = {
      get id() {
        return some(++asks);
      },
    };
    const copy = toPlain(Object.freeze(original));
    expect([asks, { ...copy }, copy.id]).toEqual([1, { id: 1 }, 1]);
    copy.id = 5;
    expect(Object.getOwnPropertyDescriptors(copy)).toEqual(
      Object.getOwnPropertyDescriptors({ id: 5 }),
    );
    expect(delete toPlain(original).id).toBe(true);
  });

  it('keep an edit of their answer', () => {
    const copy = toPlain({
      get auth() {
        return { password: 'secret' };
      },
    });
    delete copy.auth.password;
    expect(copy.auth).toEqual({});
  });

  it('ask the original where they are hidden, and stay hidden', () => {
    function get() {
      return this.nick.map((nick) => nick.length);
    }
    const copy = toPlain(Object.defineProperty({ nick: some('Ada') }, 'size', { get }));
    expect([copy.size, Object.keys(copy)]).toEqual([3, ['nick']]);
  });
});

it('refuse a value where the class has no setter', () => {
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

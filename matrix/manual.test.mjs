// Compiles and runs the manual's examples that need the packages of the matrix.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { matrixExamples } from '../__tests__/docs/extract.ts';
import { verify } from '../__tests__/docs/verify.ts';

const recipes = matrixExamples();

/** The recipe that has `mark`, cut off there, and tried with `code` in the place of its own end. */
function trial(mark, code) {
  const recipe = recipes.find((each) => each.code.includes(mark));
  return { place: `${recipe.place}, tried further,`, code: recipe.code.split(mark)[0] + code };
}

const examples = [
  ...recipes,
  trial(
    'const statusOf',
    `const url = await app.listen({ host: '127.0.0.1', port: 0 });
    const get = async (id: string) => {
      const response = await fetch(url + '/users/' + id);
      return response.status + ' ' + (await response.text());
    };
    await db.exec("insert into users values (3, 'Robert', 'Bob'), (4, 'Eve', '')");
    await get('1'); // => '200 {"name":"Ada"}'
    await get('3'); // => '200 {"name":"Bob"}'
    await get('4'); // => '200 {"name":""}'
    await get('2'); // => '404 {"error":"missing"}'
    await get('1.5'); // => '400 {"error":"invalid"}'
    await get('99999999999'); // => '400 {"error":"invalid"}'
    await db.exec('alter table users rename to people');
    await get('1'); // => '503 {"error":"outage"}'
    await db.exec('alter table people rename to users');
    await get('1'); // => '200 {"name":"Ada"}'
    await Promise.all([app.close(), db.close()]);`,
  ),
  {
    place: 'the advice to throw the error itself',
    code: `const raise = <E>(result: Result<number, E>): number => result.unwrapOrElse((error) => { throw error; });
    const caught = (result: Result<number, unknown>) => Result.try(() => raise(result)).unwrapErr();
    [err('late'), err({ status: 404 })].map(caught); // => [ 'late', { status: 404 } ]
    await AsyncResult.from(err('late')).unwrapOrElse((error) => { throw error; }).catch((error) => error); // => 'late'`,
  },
  {
    place: 'the reply of graphql-js',
    code: `import { buildSchema, graphql } from 'graphql';
    const reply = resultFromReply(await graphql({ schema: buildSchema('type Query { id: Int }'), source: '{ id }', rootValue: { id: 'a' } }));
    reply.mapErr((errors) => errors.map((error) => error.path)); // => Err([ [ 'id' ] ])`,
  },
];
const faults = verify(
  examples.map(({ code }) => code),
  process.env.MAYHAP_PROJECT,
);

for (const [index, { place }] of examples.entries()) {
  it(`${place} compiles and gives its results`, () => assert.deepEqual(faults[index], []));
}

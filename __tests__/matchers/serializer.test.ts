import { err, lazy, none, ok, some } from 'mayhap';
import { serializer } from 'mayhap/matchers';

expect.addSnapshotSerializer(serializer);

it('names each variant', () => {
  expect(some(1)).toMatchInlineSnapshot(`Some(1)`);
  expect(none()).toMatchInlineSnapshot(`None`);
  expect(some(none())).toMatchInlineSnapshot(`Some(None)`);
  expect(lazy(() => some('a'))).toMatchInlineSnapshot(`Some("a")`);
  expect(ok()).toMatchInlineSnapshot(`Ok(undefined)`);
});

it('does so at any depth, and ends on a cycle', () => {
  const node = { list: [err(some(1))] };
  node.self = some(node);
  expect(node).toMatchInlineSnapshot(`
    {
      "list": [
        Err(Some(1)),
      ],
      "self": Some([Circular]),
    }
  `);
});

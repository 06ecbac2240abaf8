// What the clients of Hono and tRPC infer for a reply that holds Options.
import { createTRPCClient } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import type { Option, Result } from 'mayhap';
import { toPlain } from 'mayhap/interop';
import { typeOf } from './exact.js';

declare const user: { name: Option<string>; born: Option<Date>; nested: Option<Option<number>> };
declare const page: Result<Option<{ names: Option<string>[] }>, 'late'>;

const app = new Hono().get('/user', (c) => c.json(user)).get('/page', (c) => c.json(toPlain(page)));
const hono = hc<typeof app>('');

const t = initTRPC.create();
const router = t.router({
  user: t.procedure.query(() => user),
  page: t.procedure.query(() => toPlain(page)),
});
const trpc = createTRPCClient<typeof router>({ links: [] });

const [fromHono, fromTrpc] = [await (await hono.user.$get()).json(), await trpc.user.query()];
type User = { name: string | null; born: string | null; nested: number | null };
typeOf(fromHono).is<User>();
typeOf(fromTrpc).is<User>();

const [honoPage, trpcPage] = [await (await hono.page.$get()).json(), await trpc.page.query()];
if (honoPage.kind === 'ok') typeOf(honoPage.value?.names).is<(string | null)[] | undefined>();
if (trpcPage.kind === 'ok') typeOf(trpcPage.value?.names).is<(string | null)[] | undefined>();

export { app, router };

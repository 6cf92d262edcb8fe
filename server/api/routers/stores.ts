import { z } from 'zod';
import { CONNECTION_KINDS, SOURCE_KINDS } from '@/core/targets';
import { addConnection, adoptDrift, changeConnection, inspectStore } from '@/server/connections';
import {
  listConnections,
  queryStore,
  removeConnection,
  testConnection,
} from '@/server/connections';
import { router, spaceProcedure, studioProcedure, text } from '../trpc';

const LOGIN = { username: text(200).optional(), password: text(2000).optional() };
const ADDRESS = z.object({ url: text(2000), database: text(200).optional(), ...LOGIN });
const NAMED = z.object({ name: text(100) });

const manage = spaceProcedure('space.manage');

export const storesRouter = router({
  list: manage.query(({ ctx }) => listConnections(ctx)),

  add: manage
    .input(ADDRESS.extend({ kind: z.enum(CONNECTION_KINDS), name: text(100).optional() }))
    .mutation(({ ctx, input }) => addConnection(ctx, input)),

  change: manage
    .input(NAMED.extend({ paused: z.boolean().optional(), ...LOGIN }))
    .mutation(({ ctx, input }) => changeConnection(ctx, input.name, input)),

  test: manage.input(NAMED).mutation(({ ctx, input }) => testConnection(ctx, input.name)),

  remove: manage.input(NAMED).mutation(({ ctx, input }) => removeConnection(ctx, input.name)),

  adopt: spaceProcedure('branch.write')
    .input(NAMED)
    .mutation(({ ctx, input }) => adoptDrift(ctx, input.name)),

  query: spaceProcedure('data.query')
    .input(NAMED.extend({ query: text(20_000) }))
    .mutation(({ ctx, input }) => queryStore(ctx, input.name, input.query)),

  inspect: studioProcedure('studio.admin')
    .input(ADDRESS.extend({ kind: z.enum(SOURCE_KINDS) }))
    .mutation(({ ctx, input }) => inspectStore(ctx, input)),
});

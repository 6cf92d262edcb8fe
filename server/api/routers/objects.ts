import { z } from 'zod';
import { AGGREGATES } from '@/core/objects';
import {
  aggregateObjects,
  countByType,
  countLinks,
  describeType,
  findPaths,
} from '@/server/objects';
import { getObject, listLinks, listObjects, neighbourhoodOf, plainItem } from '@/server/objects';
import { maskedNames, queryData, queryMeta, typedbNames, withView } from '@/server/objects';
import { recordReads } from '@/server/usage';
import { BRANCH, NAME } from '../inputs';
import { FILTERS, SORT, VALUE } from '../selection';
import { router, spaceProcedure, text } from '../trpc';

const ON_BRANCH = z.object({ branch: BRANCH.optional() });
const KEY = z.union([VALUE, z.array(VALUE).max(20), z.record(NAME, VALUE)]);
const ADDRESS = z.object({ type: NAME, id: NAME.optional(), key: KEY.optional() });
const LIMIT = z.int().min(0).max(10_000);
const PAGING = { offset: z.int32().min(0).default(0), limit: LIMIT.default(50) };
const LINK_TYPES = z.array(NAME).max(100).optional();
const QUERY = z.object({ query: text(20_000) });

const read = spaceProcedure('data.read').input(ON_BRANCH);

export const objectsRouter = router({
  counts: read.query(({ ctx, input }) => withView(ctx, input.branch, countByType)),

  describe: read
    .input(z.object({ type: NAME }))
    .query(({ ctx, input }) =>
      withView(ctx, input.branch, async (view) => describeType(view, input.type)),
    ),

  masked: read
    .input(z.object({ type: NAME.optional() }))
    .query(({ ctx, input }) =>
      withView(ctx, input.branch, async (view) => maskedNames(view, input.type)),
    ),

  list: read
    .input(
      z.object({ type: NAME, filters: FILTERS.default([]), sort: SORT.default([]), ...PAGING }),
    )
    .query(({ ctx, input }) =>
      withView(ctx, input.branch, async (view) => {
        const { total, items } = await listObjects(view, input);
        const asked = [...input.filters, ...input.sort].map(({ property }) => property);
        recordReads(ctx, view, { type: input.type, items, asked });
        return { total, items: items.map(plainItem) };
      }),
    ),

  get: read.input(ADDRESS).query(({ ctx, input }) =>
    withView(ctx, input.branch, async (view) => {
      const item = await getObject(view, input);
      recordReads(ctx, view, { type: input.type, items: [item] });
      return plainItem(item);
    }),
  ),

  aggregate: read
    .input(
      z.object({
        type: NAME,
        filters: FILTERS.optional(),
        groupBy: z.array(NAME).max(3).optional(),
        metrics: z
          .array(z.object({ aggregate: z.enum(AGGREGATES), property: NAME }))
          .max(20)
          .optional(),
        limit: LIMIT.default(100),
      }),
    )
    .query(({ ctx, input }) =>
      withView(ctx, input.branch, async (view) => {
        const summary = await aggregateObjects(view, input);
        const { type, filters = [], metrics = [], groupBy = [] } = input;
        const asked = [...groupBy, ...[...filters, ...metrics].map(({ property }) => property)];
        recordReads(ctx, view, { type, items: [], asked });
        return summary;
      }),
    ),

  linkCounts: read
    .input(ADDRESS)
    .query(({ ctx, input }) => withView(ctx, input.branch, (view) => countLinks(view, input))),

  links: read
    .input(
      ADDRESS.extend({
        linkType: NAME,
        role: NAME.optional(),
        exactly: z.boolean().optional(),
        ...PAGING,
      }),
    )
    .query(({ ctx, input }) =>
      withView(ctx, input.branch, async (view) => {
        const { total, items } = await listLinks(view, input);
        recordReads(ctx, view, { type: input.linkType, items });
        return { total, items: items.map(plainItem) };
      }),
    ),

  neighbourhood: read
    .input(
      ADDRESS.extend({
        depth: z.int().min(1).max(6).default(1),
        linkTypes: LINK_TYPES,
        limit: LIMIT.default(200),
      }),
    )
    .query(({ ctx, input }) =>
      withView(ctx, input.branch, async (view) => {
        const { objects, links, truncated } = await neighbourhoodOf(view, input);
        recordReads(ctx, view, { type: input.type, items: [...objects, ...links] });
        return { objects: objects.map(plainItem), links: links.map(plainItem), truncated };
      }),
    ),

  paths: read
    .input(
      z.object({
        from: ADDRESS,
        to: ADDRESS,
        maxDepth: z.int().min(1).max(12).default(6),
        linkTypes: LINK_TYPES,
        limit: z.int().min(1).max(100).default(10),
      }),
    )
    .query(({ ctx, input }) =>
      withView(ctx, input.branch, async (view) => {
        const { paths, truncated } = await findPaths(view, input);
        recordReads(ctx, view, { type: input.from.type, items: paths.flat() });
        return { paths: paths.map((path) => path.map(plainItem)), truncated };
      }),
    ),

  queryData: spaceProcedure('data.query')
    .input(ON_BRANCH.extend(QUERY.shape))
    .query(({ ctx, input }) => queryData(ctx, input.branch, input.query)),

  queryMeta: spaceProcedure('space.read')
    .input(QUERY)
    .query(({ ctx, input }) => queryMeta(ctx, input.query)),

  typedbNames: spaceProcedure('data.query').query(({ ctx }) => typedbNames(ctx)),
});

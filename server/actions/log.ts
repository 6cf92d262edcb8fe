import type { Prisma } from '@/server/db';
import { withView } from '@/server/objects';
import type { View } from '@/server/objects';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { hasClearance } from '@/server/policy';
import { requireBranch, snapshotAt, snapshotOf } from '@/server/schemas';
import { parseEntry } from './entry';
import type { Entry } from './entry';
import { veilOf } from './veil';
import { viewEntry } from './view';
import type { InvocationView } from './view';

export interface LogQuery {
  branch?: string;
  /** The id of an object or link that was acted on, changed, linked or unlinked. */
  object?: string;
  action?: string;
  /** The `next` of the page before. */
  cursor?: number;
  limit: number;
}

/** Undefined for the published data. */
export async function sandboxIdOf(
  context: SpaceContext,
  { data }: View,
  branch: string | undefined,
): Promise<string | undefined> {
  return data.sandbox && branch ? (await requireBranch(context, branch)).id : undefined;
}

export async function showEntries(
  context: SpaceContext,
  view: View,
  entries: Entry[],
): Promise<InvocationView[]> {
  const { studio, space } = context;
  const main = (await snapshotOf(context)).model;
  const reader = { studio, clearance: await hasClearance(context), main, view };
  const reverts = await studio.db.invocation.findMany({
    where: { revertsId: { in: entries.map(({ id }) => id) } },
    select: { id: true, revertsId: true },
  });
  const views: InvocationView[] = [];
  for (const entry of entries) {
    const { model } = await snapshotAt(studio, space, entry.commit);
    const revertedBy = reverts.find(({ revertsId }) => revertsId === entry.id)?.id ?? null;
    views.push({ ...viewEntry(entry, model, veilOf(reader, model)), revertedBy });
  }
  return views;
}

export async function requireEntry(
  { studio, space }: SpaceContext,
  branchId: string | undefined,
  id: string,
): Promise<Entry> {
  const where = { id, spaceId: space.id, branchId: branchId ?? null };
  const row = await studio.db.invocation.findUnique({ where });
  if (row) return parseEntry(row.entry);
  const place = branchId ? 'this sandbox' : 'the published data';
  throw new StudioError('NOT_FOUND', `There is no invocation \`${id}\` on ${place}.`);
}

export function readInvocation(
  context: SpaceContext,
  { branch, id }: { branch?: string; id: string },
): Promise<InvocationView> {
  return withView(context, branch, async (view) => {
    const entry = await requireEntry(context, await sandboxIdOf(context, view, branch), id);
    return (await showEntries(context, view, [entry]))[0]!;
  });
}

/** Newest first. */
export function listInvocations(
  context: SpaceContext,
  { branch, object, action, cursor, limit }: LogQuery,
): Promise<{ items: InvocationView[]; total: number; next: number | null }> {
  const { db } = context.studio;
  return withView(context, branch, async (view) => {
    const where: Prisma.InvocationWhereInput = {
      spaceId: context.space.id,
      branchId: (await sandboxIdOf(context, view, branch)) ?? null,
      action,
      touches: object === undefined ? undefined : { some: { recordId: object } },
    };
    const rows = await db.invocation.findMany({
      where: { ...where, number: { lt: cursor } },
      orderBy: { number: 'desc' },
      take: limit + 1,
    });
    const page = rows.slice(0, limit);
    return {
      items: await showEntries(
        context,
        view,
        page.map(({ entry }) => parseEntry(entry)),
      ),
      total: await db.invocation.count({ where }),
      next: rows.length > limit ? page.at(-1)!.number : null,
    };
  });
}

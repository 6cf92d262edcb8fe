import { rank, readQuery } from '@/core/search';
import type { Query } from '@/core/search';
import { scopeOf, withView } from '@/server/objects';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { snapshotOf } from '@/server/schemas';
import { recordUse } from '@/server/usage';
import { candidatesOf, MOST_CANDIDATES } from './candidates';
import type { Vector } from './embedding/embed';
import { judgeObjects } from './find-objects';
import { findInSchema, schemaEntries } from './find-schema';
import { meaningOf, modelNotes } from './meaning';
import { planOf } from './plan';
import { asSentence } from './results';
import type { Found, Hit, SearchResults } from './results';

export interface SearchRequest {
  /** What was typed. */
  q: string;
  only?: 'schema' | 'objects';
  /** Only objects of this type or interface, subtypes included. */
  type?: string;
  limit: number;
}

interface Part {
  found: Found[];
  notes: (string | undefined)[];
}

function searchObjects(
  context: SpaceContext,
  query: Query,
  vector: Vector | undefined,
  type: string | undefined,
): Promise<Part> {
  const { studio, space } = context;
  return withView(context, undefined, async (view) => {
    const plan = planOf(studio, view.layout.model);
    const scope = type === undefined ? undefined : scopeOf(view, type).types;
    const types = [...plan.types.values()].filter(({ layout }) => scope?.includes(layout) ?? true);
    const search = { view, plan, types, query, vector };
    const candidates = await candidatesOf(context, search);
    const found = await judgeObjects(search, candidates);

    const state = await studio.db.searchState.findUnique({ where: { spaceId: space.id } });
    const lag =
      candidates.lag &&
      (state?.indexProblem
        ? `The index is behind. ${asSentence(state.indexProblem)}`
        : candidates.lag);
    const notes = [
      lag &&
        `${lag} Meanwhile the data itself is read, which is slower and needs accents as they are written.`,
      vector && state?.embeddingProblem
        ? `Some objects have no vector yet: ${state.embeddingProblem}`
        : undefined,
    ];
    return { found, notes };
  });
}

function recordHits(context: SpaceContext, hits: Hit[]): void {
  const uses = hits.flatMap((hit) =>
    hit.kind === 'object'
      ? [undefined, ...hit.excerpts.map(({ field }) => field)].map((member) => ({
          element: hit.type,
          member,
        }))
      : [],
  );
  recordUse(context, 'read', uses);
}

/** The published schema and objects of one Space, the best first. */
export async function searchSpace(
  context: SpaceContext,
  { q: text, only, type, limit }: SearchRequest,
): Promise<SearchResults> {
  if (text === '') return { items: [], hasMore: false, notes: modelNotes(context.studio) };
  const withSchema = only !== 'objects' && type === undefined;
  const entries = withSchema ? schemaEntries((await snapshotOf(context)).model) : [];
  const query = readQuery(text);
  const { vector, similarities, note } = await meaningOf(
    context.studio,
    text,
    entries.map((entry) => entry.text),
  );
  const schema = findInSchema(entries, query, similarities)
    .sort((a, b) => b.text - a.text)
    .filter(({ meaning }, at) => at < MOST_CANDIDATES || meaning > 0);

  const withoutData = (error: unknown): Part => {
    const isAway = error instanceof StudioError && error.code === 'SERVICE_UNAVAILABLE';
    if (!isAway || !withSchema) throw error;
    return { found: [], notes: [`Objects were not searched. ${error.message}`] };
  };
  const objects: Part =
    only === 'schema'
      ? { found: [], notes: [] }
      : await searchObjects(context, query, vector, type).catch(withoutData);

  const ranked = rank([...schema, ...objects.found]);
  const items = ranked
    .slice(0, limit)
    .map(({ candidate, score, reasons }) => ({ ...candidate.hit, score, reasons }));
  recordHits(context, items);
  return {
    items,
    hasMore: ranked.length > limit,
    notes: [...objects.notes, note, ...modelNotes(context.studio)].filter(
      (one) => one !== undefined,
    ),
  };
}

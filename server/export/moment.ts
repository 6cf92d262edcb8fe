import type { TypeLayout } from '@/core/targets';
import { copyOfData } from '@/server/graphs';
import { countByType, scanObjects, viewOf } from '@/server/objects';
import type { Item, View } from '@/server/objects';
import type { SpaceContext } from '@/server/platform';

/** Writes from one moment of the data, however long the reader takes and whatever is loaded meanwhile. */
export async function* atOneMoment(
  context: SpaceContext,
  branch: string | undefined,
  write: (view: View) => AsyncGenerator<string>,
): AsyncGenerator<string> {
  const copy = await copyOfData(context, branch);
  try {
    yield* write(await viewOf(context, copy));
  } finally {
    await copy.connection.deleteGraph(copy.graph);
  }
}

/** Every record of exactly these types, a batch of one type at a time. */
export async function* recordsOf(view: View, types: TypeLayout[]): AsyncGenerator<Item[]> {
  const filled = new Set(
    (await countByType(view)).flatMap(({ name, count }) => (count > 0 ? name : [])),
  );
  for (const { name, type } of types) {
    if (filled.has(name) && !type.abstract)
      yield* scanObjects((work) => work(view), { type: name }, { exactly: true });
  }
}

export function typesOfKind({ layout }: View, kind: 'objectType' | 'linkType'): TypeLayout[] {
  return [...layout.types.values()].filter(({ type }) => type.kind === kind);
}

import { canonicalValue, findType } from '@/core/model';
import type { Filter } from '@/core/objects';
import { listObjects, objectsById, titleOf, withView } from '@/server/objects';
import type { View } from '@/server/objects';
import type { SpaceContext } from '@/server/platform';

const MOST_CANDIDATES = 8;

/** One for each property by which a person would know the object. */
function filtersFor(
  { layout: { model }, isMasked }: View,
  typeName: string,
  value: string,
): Filter[] {
  const type = findType(model, typeName);
  const properties = type?.properties ?? model.interfaces.get(typeName);
  return [...(properties?.values() ?? [])].flatMap(
    ({ name, unique, domain: { base } }): Filter[] => {
      const isTelling =
        unique || type?.keys.flat().includes(name) || /name|title|label/i.test(name);
      if (!base || !isTelling || isMasked(typeName, name)) return [];
      if (base === 'string') return [{ property: name, operator: 'contains', value }];
      return canonicalValue(base, value) ? [{ property: name, operator: 'eq', value }] : [];
    },
  );
}

/** A few objects for a form's parameter, found by a part of their name or key, or by id. */
export function findCandidates(
  context: SpaceContext,
  { branch, type, text }: { branch?: string; type: string; text: string },
): Promise<{ id: string; title: string }[]> {
  return withView(context, branch, async (view) => {
    const searches = text ? filtersFor(view, type, text).map((filter) => [filter]) : [[]];
    const pages = await Promise.all(
      searches.map((filters) => listObjects(view, { type, filters, limit: MOST_CANDIDATES })),
    );
    const found = [
      ...(await objectsById(view, type, [text])),
      ...pages.flatMap(({ items }) => items),
    ];
    const titles = new Map(found.map((item) => [item.id, titleOf(item)]));
    return [...titles].slice(0, MOST_CANDIDATES).map(([id, title]) => ({ id, title }));
  });
}

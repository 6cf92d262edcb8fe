import { mentions, textScore } from '@/core/search';
import type { Field, Query } from '@/core/search';
import { followedTypes, keyOf, partsOf, titleOf } from '@/server/objects';
import type { Item, View } from '@/server/objects';
import { MOST_CANDIDATES } from './candidates';
import type { Candidates, ObjectSearch } from './candidates';
import type { SearchedType } from './plan';
import { readObjects } from './records';
import { excerptOf } from './results';
import type { Excerpt, Found } from './results';
import { visibleProperties } from './scan';

const MOST_EXCERPTS = 3;
const MOST_LINKS_READ = 5000;

type Value = Field & { property: string };

function valuesOf(view: View, type: SearchedType, item: Item): Value[] {
  const title = titleOf(item);
  return visibleProperties(view, type).flatMap(({ name, identifying }) =>
    [item.properties.get(name) ?? []]
      .flat()
      .map((text) => ({ property: name, text, isName: identifying || text === title })),
  );
}

/** The values that matched, then others, which tell objects of one name apart. */
function excerptsOf(query: Query, title: string, values: Value[]): Excerpt[] {
  const others = values.filter(({ text }) => text !== title);
  const matching = others.filter(({ text }) => mentions(query, text));
  return [...new Set([...matching, ...others])]
    .slice(0, MOST_EXCERPTS)
    .map(({ property, text }) => excerptOf(query, property, text));
}

/** By the place of each object: its links, of the types that the caller may know of. */
async function linksOf(view: View, items: Item[]): Promise<Map<string, string[]>> {
  const handles = items.map(({ handle }) => handle);
  const links = new Map(handles.map((handle): [string, string[]] => [keyOf(handle), []]));
  const parts = await partsOf(view, handles, followedTypes(view, undefined), MOST_LINKS_READ);
  for (const { player, link } of parts) links.get(keyOf(player))!.push(keyOf(link));
  return links;
}

/** Only what the caller may see of an object is scored, whatever brought it up. */
export async function judgeObjects(
  { view, types, query }: ObjectSearch,
  { byText, byMeaning }: Candidates,
): Promise<Found[]> {
  const wanted = new Map(types.map((type) => [type.layout.name, type]));
  const meanings = new Map(byMeaning.map(({ id, similarity }) => [id, similarity]));
  const scored = (await readObjects(view, [...byText, ...byMeaning]))
    .flatMap((item) => {
      const type = wanted.get(item.type.name);
      const values = type ? valuesOf(view, type, item) : [];
      const [text, meaning] = [textScore(query, values), meanings.get(item.id) ?? 0];
      return values.length > 0 && text + meaning > 0 ? { item, values, text, meaning } : [];
    })
    .sort((a, b) => b.text - a.text || a.item.handle.node - b.item.handle.node)
    .filter(({ meaning }, at) => at < MOST_CANDIDATES || meaning > 0);
  const links = await linksOf(
    view,
    scored.map(({ item }) => item),
  );
  return scored.map(({ item, values, text, meaning }) => {
    const title = titleOf(item);
    const excerpts = excerptsOf(query, title, values);
    return {
      hit: { kind: 'object', type: item.type.name, id: item.id, title, excerpts },
      text,
      meaning,
      links: links.get(keyOf(item.handle))!,
    };
  });
}

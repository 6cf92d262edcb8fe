import { closestName, didYouMean } from '@/core/text';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { snapshotOf } from '@/server/schemas';

/** A folder of main, which a role can be granted on. */
export interface Place {
  path: string;
  ontology?: string;
}

export async function listPlaces(context: SpaceContext): Promise<Place[]> {
  const { files, schema } = await snapshotOf(context);
  const folders = new Set<string>();
  for (const { path } of files) {
    for (const slash of path.matchAll(/\//g)) folders.add(path.slice(0, slash.index));
  }
  const names = new Map(schema.ontologies.map(({ directory, name }) => [directory, name]));
  return [...folders].sort().map((path) => ({ path, ontology: names.get(path) }));
}

/** Without `./` and slashes at its ends, as grants hold it. */
function tidyPath(text: string): string {
  return text
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    .join('/');
}

/** Takes a folder or the name of an Ontology, and gives the folder. Empty is the whole Space. */
export async function findPlace(context: SpaceContext, text: string): Promise<string> {
  const wanted = tidyPath(text);
  if (!wanted) return '';
  // A folder that main has lost keeps its grants, which must stay changeable.
  const where = { spaceId: context.space.id, path: wanted };
  if (await context.studio.db.grant.findFirst({ where })) return wanted;

  const places = await listPlaces(context);
  const found =
    places.find(({ path }) => path === wanted) ??
    places.find(({ ontology }) => ontology === wanted);
  if (found) return found.path;
  const names = places.flatMap(({ path, ontology }) => [path, ontology ?? path]);
  const hint = didYouMean(closestName(wanted, names));
  throw new StudioError('NOT_FOUND', `Main has no folder or Ontology \`${wanted}\`.${hint}`);
}

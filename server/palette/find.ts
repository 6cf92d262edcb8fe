import { allElements } from '@/core/model';
import type { ElementKind } from '@/core/model';
import type { Space } from '@/server/db';
import { perStudio, RecentCache } from '@/server/platform';
import type { Context, Studio } from '@/server/platform';
import { readableSpaces, spaceNameKey } from '@/server/policy';
import { snapshotAt } from '@/server/schemas';
import { rank } from './rank';
import type { Named } from './rank';

type Entry = Named &
  (
    | { kind: 'space' | 'branch' | ElementKind }
    | { kind: 'proposal'; number: number; status: string }
  );

export type Finding = Entry & { space: string };

const MOST_FINDINGS = 30;

// Names are small and snapshots are not, so a search does not keep every Space's schema in memory.
const namesOf = perStudio(() => new RecentCache<Entry[]>(500));

function elementsOf(studio: Studio, space: Space): Promise<Entry[]> {
  return namesOf(studio).get(`${space.id}:${space.head}`, async () => {
    const { schema } = await snapshotAt(studio, space, space.head);
    return allElements(schema).map(({ kind, name, metadata }) => ({
      kind,
      name,
      alias: metadata.displayName,
    }));
  });
}

async function entriesOf(studio: Studio, space: Space): Promise<Entry[]> {
  const proposals = await studio.db.proposal.findMany({
    where: { spaceId: space.id },
    select: { number: true, title: true, status: true },
    orderBy: { number: 'desc' },
  });
  const branches = await studio.db.branch.findMany({
    where: { spaceId: space.id, liveName: { not: null } },
    select: { name: true },
  });
  return [
    { kind: 'space', name: space.name },
    ...(await elementsOf(studio, space)),
    ...proposals.map(({ title, number, status }): Entry => {
      return { kind: 'proposal', name: title, alias: String(number), number, status };
    }),
    ...branches.map(({ name }): Entry => ({ kind: 'branch', name })),
  ];
}

/** Finds by name in all that the caller may read, the Space `near` first. With no text, the Spaces. */
export async function findByName(context: Context, text: string, near = ''): Promise<Finding[]> {
  const isNear = ({ nameKey }: Space): number => Number(nameKey === spaceNameKey(near));
  const spaces = (await readableSpaces(context)).sort((a, b) => isNear(b) - isNear(a));
  if (!text.trim()) {
    return spaces.slice(0, MOST_FINDINGS).map(({ name }) => ({ kind: 'space', name, space: name }));
  }
  const findings: Finding[][] = [];
  for (const space of spaces) {
    const entries = await entriesOf(context.studio, space);
    findings.push(entries.map((entry) => ({ ...entry, space: space.name })));
  }
  return rank(findings.flat(), text).slice(0, MOST_FINDINGS);
}

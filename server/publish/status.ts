import type { ChangeClass } from '@/core/policy';
import type { StoreKind } from '@/core/targets';
import type { Publication, Release } from '@/server/db';
import type { SpaceContext } from '@/server/platform';
import type { Progress } from '@/server/stores';
import { META_TARGET } from './meta-graph';
import { undoableReleases } from './rollback';
import { targetsOf } from './targets';
import type { Target } from './targets';

export interface PublicationStatus {
  name: string;
  state: 'pending' | 'running' | 'applied' | 'failed' | 'rolled_back';
  startedAt: Date | null;
  finishedAt: Date | null;
  error: string | null;
  progress: Progress | null;
}

export interface StoreStatus extends PublicationStatus {
  kind: StoreKind;
  /** The newest that it has. */
  version: string | null;
  /** Why it is passed over for now. */
  idle: string | null;
}

export interface ReleaseStatus extends Pick<
  Release,
  | 'version'
  | 'commit'
  | 'title'
  | 'undoes'
  | 'proposalNumber'
  | 'author'
  | 'approvers'
  | 'createdAt'
  | 'purgedAt'
> {
  class: ChangeClass;
  previous: string | null;
  undoneBy: string | null;
  isUndoable: boolean;
  stores: PublicationStatus[];
}

export interface PublishStatus {
  version: string;
  /** Every store that is not idle has `version`. */
  published: boolean;
  stores: StoreStatus[];
  /** Newest first. */
  releases: ReleaseStatus[];
}

type Journalled = Release & { publications: Publication[] };
type Place = Omit<Target, 'open'>;

function entryOf(release: Journalled, place: Place): Publication | undefined {
  return release.publications.find(({ target }) => target === place.id);
}

function statusOf(name: string, entry: Publication | undefined): PublicationStatus {
  const { state = 'pending', startedAt = null, finishedAt = null, error = null } = entry ?? {};
  const progress = state === 'running' ? (entry?.progress as unknown as Progress | null) : null;
  return { name, state, startedAt, finishedAt, error, progress };
}

/** `releases` are newest first, here and below. */
function newestApplied(releases: Journalled[], place: Place): Journalled | undefined {
  return releases.find((release) => entryOf(release, place)?.state === 'applied');
}

function storeStatus(releases: Journalled[], place: Place): StoreStatus {
  const applied = newestApplied(releases, place);
  const since = releases.filter(({ number }) => number > (applied?.number ?? 0));
  const entries = (since.length > 0 ? since : [applied!]).flatMap((r) => entryOf(r, place) ?? []);
  // Of several failures the oldest is the cause: the later ones only waited behind it.
  const entry = entries.find(({ state }) => state === 'running') ?? entries.at(-1);
  const version = applied?.version ?? null;
  return { ...statusOf(place.name, entry), kind: place.kind, version, idle: place.idle ?? null };
}

export async function readStatus({ studio, space }: SpaceContext): Promise<PublishStatus> {
  const releases = await studio.db.release.findMany({
    where: { spaceId: space.id },
    include: { publications: true },
    orderBy: { number: 'desc' },
  });
  const targets = await targetsOf(studio, space);
  const places = [...targets, { ...targets[0]!, id: META_TARGET, name: 'Meta-graph' }];
  const reached = places.map((place) => newestApplied(releases, place)?.number ?? 0);
  const undoable = undoableReleases(releases.toReversed());

  const describe = (release: Journalled, index: number): ReleaseStatus => {
    const { version, commit, title, undoes, proposalNumber, author, approvers } = release;
    const undoing = releases.find((other) => other.undoes === version);
    const stores = places.flatMap((place, at): PublicationStatus[] => {
      const entry = entryOf(release, place);
      if (!entry && release.number < reached[at]!) return [];
      const isUndone = undoing && entryOf(undoing, place)?.state === 'applied';
      return [{ ...statusOf(place.name, entry), ...(isUndone && { state: 'rolled_back' }) }];
    });
    return {
      version,
      commit,
      title,
      undoes,
      proposalNumber,
      author,
      approvers,
      createdAt: release.createdAt,
      purgedAt: release.purgedAt,
      class: release.changeClass as ChangeClass,
      previous: releases[index + 1]?.version ?? null,
      undoneBy: undoing?.version ?? null,
      isUndoable: undoable.includes(release) && !release.purgedAt,
      stores,
    };
  };

  const { version } = releases[0]!;
  const stores = places.map((place) => storeStatus(releases, place));
  const published = stores.every((store) => store.idle || store.version === version);
  return { version, published, stores, releases: releases.map(describe) };
}

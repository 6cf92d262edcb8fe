import type { Logger } from 'pino';
import type { Policy } from '@/core/policy';
import type { Space, Tx } from '@/server/db';
import type { FalkorConnection } from '@/server/stores';
import type { Config } from './config';
import { StudioError } from './errors';
import type { Events } from './events';
import type { Locks } from './locks';
import type { Remember } from './remember';
import type { Secrets } from './secrets';

/** One running installation: the handles that services work with. */
export interface Studio {
  config: Config;
  /** The origin that people reach it at, for links. */
  url: string;
  log: Logger;
  /** Inside `transaction`, this is that transaction. */
  readonly db: Tx;
  /** Keep it short and wait on nothing else in it: the embedded database runs one at a time. */
  transaction<Result>(work: (tx: Tx) => Promise<Result>): Promise<Result>;
  remember: Remember;
  locks: Locks;
  events: Events;
  secrets: Secrets;
  policy: Policy;
  graph: { connection: FalkorConnection } | { connection?: undefined; problem: string };
  /** Aborted when the studio begins to stop. */
  stopping: AbortSignal;
}

export interface Actor {
  id: string;
  email: string;
  name: string;
  isAdmin: boolean;
  /** Absent in a browser session. `spaceId` confines the token to one Space. */
  token?: { id: string; name: string; scope: 'read' | 'write' | 'admin'; spaceId?: string };
}

export interface Context {
  studio: Studio;
  actor: Actor;
}

/** `space` is as it was read at the start of the request. */
export interface SpaceContext extends Context {
  space: Space;
}

export function requireGraph({ graph }: Studio): FalkorConnection {
  if (graph.connection) return graph.connection;
  throw new StudioError(
    'SERVICE_UNAVAILABLE',
    `This needs FalkorDB, and none is attached. ${graph.problem} Set EOM_FALKORDB_URL and restart.`,
  );
}

/** State such as a cache, kept apart for each studio in the process. */
export function perStudio<State>(create: (studio: Studio) => State): (studio: Studio) => State {
  const states = new WeakMap<Studio, State>();
  return (studio) => {
    if (!states.has(studio)) states.set(studio, create(studio));
    return states.get(studio)!;
  };
}

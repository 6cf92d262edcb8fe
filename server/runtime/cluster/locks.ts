import { setTimeout as sleep } from 'node:timers/promises';
import type { PostgresSession } from '@/server/db';
import type { Locks } from '@/server/platform';

const FIRST_WAIT_MS = 5;
const LONGEST_WAIT_MS = 100;

const KEY = 'hashtextextended($1, 0)';
// A writer closes this before it waits, or readers on other replicas could keep it out for ever.
const TURNSTILE = 'hashtextextended($1, 1)';

/**
 * Extends one process's locks to every replica, by advisory locks on one session. They are tried
 * and never waited for, since a wait would block the session. PostgreSQL frees them if it ends.
 */
export function clusterLocks(local: Locks, session: PostgresSession): Locks {
  async function ask(expression: string, name: string): Promise<boolean> {
    const { rows } = await session.query<{ answer: boolean }>(`SELECT ${expression} AS answer`, [
      name,
    ]);
    return rows[0]!.answer;
  }

  async function holding<Result>(
    name: string,
    [acquire, release]: [string, string],
    work: () => Promise<Result>,
  ): Promise<Result> {
    for (
      let wait = FIRST_WAIT_MS;
      !(await ask(acquire, name));
      wait = Math.min(wait * 2, LONGEST_WAIT_MS)
    ) {
      await sleep(wait);
    }
    try {
      return await work();
    } finally {
      await ask(release, name);
    }
  }

  const alone = (key: string): [string, string] => [
    `pg_try_advisory_lock(${key})`,
    `pg_advisory_unlock(${key})`,
  ];
  const together: [string, string] = [
    `CASE WHEN pg_try_advisory_xact_lock_shared(${TURNSTILE}) THEN pg_try_advisory_lock_shared(${KEY}) ELSE false END`,
    `pg_advisory_unlock_shared(${KEY})`,
  ];

  return {
    exclusive: (name, work) =>
      local.exclusive(name, () =>
        holding(name, alone(TURNSTILE), () => holding(name, alone(KEY), work)),
      ),
    shared: (name, work) => local.shared(name, () => holding(name, together, work)),
    isHeld: async (name) =>
      (await local.isHeld(name)) || !(await ask(`pg_try_advisory_xact_lock(${KEY})`, name)),
  };
}

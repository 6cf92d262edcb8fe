type Work<Result> = () => Promise<Result>;

/** Named reader-writer locks, granted in order of asking. They are not re-entrant. */
export interface Locks {
  exclusive<Result>(name: string, work: Work<Result>): Promise<Result>;
  shared<Result>(name: string, work: Work<Result>): Promise<Result>;
  isHeld(name: string): Promise<boolean>;
}

interface Queue {
  /** Settles when the last exclusive holder in line is done. */
  writer: Promise<unknown>;
  holders: Set<Promise<unknown>>;
}

export function createLocks(): Locks {
  const queues = new Map<string, Queue>();

  function join<Result>(name: string, isExclusive: boolean, work: Work<Result>): Promise<Result> {
    const queue = queues.get(name) ?? { writer: Promise.resolve(), holders: new Set() };
    queues.set(name, queue);
    const result = (isExclusive ? Promise.all(queue.holders) : queue.writer).then(work);
    const release = (): void => {
      queue.holders.delete(done);
      if (queue.holders.size === 0) queues.delete(name);
    };
    const done = result.then(release, release);
    queue.holders.add(done);
    if (isExclusive) queue.writer = done;
    return result;
  }

  return {
    exclusive: (name, work) => join(name, true, work),
    shared: (name, work) => join(name, false, work),
    isHeld: async (name) => queues.has(name),
  };
}

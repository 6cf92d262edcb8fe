/** Held alone by a merge, rollback or publish; shared by whoever compares the stores with main. */
export function publishLock(space: { id: string }): string {
  return `publish:${space.id}`;
}

/** Held alone from a merge's last count of violations until the data graph is migrated. */
export function dataLock(space: { id: string }): string {
  return `data:${space.id}`;
}

/** Held alone, inside `withLiveData`, from reading the data to writing what depends on it. */
export function writeLock(graph: string): string {
  return `write:${graph}`;
}

/** Held alone while a branch's sandbox is copied, migrated or deleted; shared by its users. */
export function sandboxLock(branchId: string): string {
  return `sandbox:${branchId}`;
}

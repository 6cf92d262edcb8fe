/** Uncommitted work is kept in the browser's database. Each tab has a draft of its own. */
import type { Draft } from './workspace';

const STORE = 'drafts';
/** A page that is reloaded gives up its lock a moment after the new one starts. */
const RELOAD_MS = 1000;

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function openDatabase(): Promise<IDBDatabase> {
  const request = indexedDB.open('eom');
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  return resultOf(request);
}

/** Holds a name until `closed`, unless another tab does. Plain HTTP has no locks. */
function lock(name: string, options: LockOptions, closed: AbortSignal): Promise<boolean> {
  if (!navigator.locks) return Promise.resolve(true);
  return new Promise((resolve) => {
    const hold = (granted: Lock | null): Promise<unknown> | undefined => {
      resolve(granted !== null);
      if (!granted || closed.aborted) return undefined;
      return new Promise((release) => closed.addEventListener('abort', release));
    };
    navigator.locks.request(name, options, hold).catch(() => resolve(false));
  });
}

/** This tab's own draft, else one that a closed tab left, else a new one. */
async function claimKey(scope: string, stored: string[], closed: AbortSignal): Promise<string> {
  const own = sessionStorage.getItem(scope);
  if (own && stored.includes(own)) {
    if (await lock(own, { signal: AbortSignal.timeout(RELOAD_MS) }, closed)) return own;
  }
  for (const key of stored) if (await lock(key, { ifAvailable: true }, closed)) return key;
  const fresh = `${scope} ${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
  await lock(fresh, {}, closed);
  return fresh;
}

export interface DraftSlot {
  draft?: Draft;
  /** `undefined` empties the slot. */
  save(draft: Draft | undefined): Promise<void>;
}

export async function openDraftSlot(owner: string[], closed: AbortSignal): Promise<DraftSlot> {
  const scope = JSON.stringify(owner);
  const database = await openDatabase();
  const reading = (): IDBObjectStore => database.transaction(STORE).objectStore(STORE);
  const stored = await resultOf(reading().getAllKeys(IDBKeyRange.bound(scope, `${scope}~`)));
  const key = await claimKey(scope, stored as string[], closed);
  sessionStorage.setItem(scope, key);
  return {
    draft: (await resultOf(reading().get(key))) as Draft | undefined,
    save: (draft) =>
      new Promise((resolve, reject) => {
        const transaction = database.transaction(STORE, 'readwrite');
        if (draft) transaction.objectStore(STORE).put(draft, key);
        else transaction.objectStore(STORE).delete(key);
        transaction.oncomplete = () => resolve();
        transaction.onabort = () => reject(transaction.error);
        transaction.commit();
      }),
  };
}

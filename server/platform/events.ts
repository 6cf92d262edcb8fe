import type { Tx } from '@/server/db';
import { afterCommit } from './transactions';

/** Says that something changed, never what: whoever hears it asks again, and is authorised again. */
export interface StudioEvent {
  topic: string;
  /** Browsers hear it if they may read this Space, or are this user; with neither, none does. */
  spaceId?: string;
  userId?: string;
}

export interface Events {
  emit(event: StudioEvent): void;
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: StudioEvent) => void): () => void;
}

export function createEvents(): Events {
  const listeners = new Set<(event: StudioEvent) => void>();
  return {
    emit(event) {
      for (const listener of listeners) listener(event);
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** Emits the event when the transaction commits. */
export function announce(tx: Tx, event: StudioEvent): void {
  afterCommit(tx, (studio) => studio.events.emit(event));
}

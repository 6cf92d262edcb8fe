import type { SourceFile } from '@/core/model';
import { changesBetween, withChanges } from '@/core/repository';
import type { FileChange } from '@/core/repository';

export interface Committed {
  commit: string;
  files: SourceFile[];
}

export interface WorkspaceState {
  /** The commit that the changes were made on. */
  commit: string;
  base: ReadonlyMap<string, string>;
  /** Null is a deleted file. */
  changes: ReadonlyMap<string, string | null>;
}

/** Uncommitted work, with what it replaced, so that it can be merged after the branch has moved. */
export interface Draft {
  commit: string;
  changes: FileChange[];
  originals: FileChange[];
}

function toMap(files: readonly SourceFile[]): Map<string, string> {
  return new Map(files.map(({ path, text }) => [path, text]));
}

/** The files of a branch as one tab has them. Everything that edits a file does it through here. */
export class Workspace {
  private current: WorkspaceState;
  private readonly listeners = new Set<(changed: FileChange[]) => void>();

  constructor(head: Committed, draft?: Draft) {
    const base = toMap(withChanges(head.files, draft?.originals ?? []));
    this.current = { commit: draft?.commit ?? head.commit, base, changes: new Map() };
    this.write(draft?.changes ?? []);
    this.advance(head);
  }

  state = (): WorkspaceState => this.current;

  /** The listener is told which texts have changed, which may be none. */
  subscribe = (listener: (changed: FileChange[]) => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  read(path: string): string | undefined {
    const { base, changes } = this.current;
    return changes.has(path) ? (changes.get(path) ?? undefined) : base.get(path);
  }

  baseFiles(): SourceFile[] {
    return [...this.current.base].map(([path, text]) => ({ path, text }));
  }

  files(): SourceFile[] {
    return withChanges(this.baseFiles(), this.changes());
  }

  changes(): FileChange[] {
    return [...this.current.changes].map(([path, text]) => ({ path, text }));
  }

  draft(): Draft | undefined {
    const { commit, base } = this.current;
    const changes = this.changes();
    const originals = changes.map(({ path }) => ({ path, text: base.get(path) ?? null }));
    return changes.length > 0 ? { commit, changes, originals } : undefined;
  }

  write(written: FileChange[]): void {
    const changed = written.filter(({ path, text }) => text !== (this.read(path) ?? null));
    if (changed.length === 0) return;
    const changes = new Map(this.current.changes);
    for (const { path, text } of changed) {
      if (text === (this.current.base.get(path) ?? null)) changes.delete(path);
      else changes.set(path, text);
    }
    this.publish({ ...this.current, changes }, changed);
  }

  discard(paths: string[]): void {
    this.write(paths.map((path) => ({ path, text: this.current.base.get(path) ?? null })));
  }

  /** Moves to a newer commit and keeps the changes, unless it changed one of their files otherwise. */
  advance(head: Committed): boolean {
    const { base, changes } = this.current;
    const newest = toMap(head.files);
    for (const [path, text] of changes) {
      const theirs = newest.get(path);
      if (theirs !== base.get(path) && (theirs ?? null) !== text) return false;
    }
    this.rebase(head, withChanges(head.files, this.changes()));
    return true;
  }

  /** Stands on `head` from now on, with `files` as the text that is shown. */
  rebase(head: Committed, files: SourceFile[]): void {
    const changes = new Map(
      changesBetween(head.files, files).map(({ path, text }) => [path, text]),
    );
    const changed = changesBetween(this.files(), files);
    this.publish({ commit: head.commit, base: toMap(head.files), changes }, changed);
  }

  private publish(state: WorkspaceState, changed: FileChange[]): void {
    this.current = state;
    for (const listener of this.listeners) listener(changed);
  }
}

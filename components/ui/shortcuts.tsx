'use client';

import { useEffect, useEffectEvent, useSyncExternalStore } from 'react';
import type { ReactNode } from 'react';
import { keyCaps, spellKey } from './shortcut-keys';
import { Kbd } from './text';

interface Shortcut {
  keys: string;
  label: string;
  run(): void;
}

const SEQUENCE_MS = 1500;
const TAKES_KEYS = 'input:not([type=checkbox]), textarea, select, [role=textbox], [role=menu]';

const active = new Set<Shortcut>();
let previous = { key: '', at: 0 };

function findShortcut(keys: string): Shortcut | undefined {
  return [...active].findLast((shortcut) => shortcut.keys === keys);
}

function onKeyDown(event: KeyboardEvent): void {
  // Autofill sends events without a key.
  if (!event.key || event.defaultPrevented || !(event.target instanceof Element)) return;
  const key = spellKey(event);
  if (event.target.closest('[role=dialog]')) return;
  if (event.target.closest(TAKES_KEYS) && !key.startsWith('mod+')) return;

  const continues = event.timeStamp - previous.at < SEQUENCE_MS;
  const shortcut = (continues && findShortcut(`${previous.key} ${key}`)) || findShortcut(key);
  previous = { key: shortcut ? '' : key, at: event.timeStamp };
  if (!shortcut) return;
  event.preventDefault();
  shortcut.run();
}

/**
 * Binds keys such as `j`, `g p` or `mod+enter` while the component is shown, and lists them in the
 * help. Only those with `mod` work while typing, and none in a dialog.
 */
export function useShortcut(keys: string, label: string, handler: () => void): void {
  const run = useEffectEvent(handler);
  useEffect(() => {
    const shortcut = { keys, label, run: () => run() };
    active.add(shortcut);
    addEventListener('keydown', onKeyDown);
    return () => void active.delete(shortcut);
  }, [keys, label]);
}

export function activeShortcuts(): Pick<Shortcut, 'keys' | 'label'>[] {
  return [...new Map([...active].map((shortcut) => [shortcut.keys, shortcut])).values()];
}

const neverChanges = () => (): void => undefined;

export function ShortcutKeys({ keys }: { keys: string }): ReactNode {
  const isApple = useSyncExternalStore(
    neverChanges,
    () => /Mac|iPhone|iPad/.test(navigator.userAgent),
    () => false,
  );
  return (
    <span className="inline-flex shrink-0 gap-1">
      {keyCaps(keys, isApple).map((cap, index) => (
        <Kbd key={index}>{cap}</Kbd>
      ))}
    </span>
  );
}

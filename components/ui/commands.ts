'use client';

import type { LucideIcon } from 'lucide-react';
import { useEffect, useEffectEvent } from 'react';

export interface PageCommand {
  label: string;
  icon: LucideIcon;
  run(): void;
}

const offered = new Set<PageCommand>();

/** Offers what a button does in the command palette too, while it is shown and `isEnabled`. */
export function useCommand({ label, icon, run }: PageCommand, isEnabled = true): void {
  const runLatest = useEffectEvent(run);
  useEffect(() => {
    if (!isEnabled) return undefined;
    const command = { label, icon, run: () => runLatest() };
    offered.add(command);
    return () => void offered.delete(command);
  }, [label, icon, isEnabled]);
}

export function pageCommands(): PageCommand[] {
  return [...new Map([...offered].map((command) => [command.label, command])).values()];
}

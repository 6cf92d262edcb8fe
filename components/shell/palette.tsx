'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useEffect, useEffectEvent, useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { messageOf, Spinner, useDebounced } from '@/components/ui';
import { commandsFor, itemOf } from './palette-items';
import type { PaletteItem } from './palette-items';
import { useCurrentSpace, useStatus } from './session';

function usePaletteItems(typed: string): {
  items: PaletteItem[];
  isSettled: boolean;
  error: unknown;
} {
  const space = useCurrentSpace();
  const text = useDebounced(typed, 80);
  const found = useQuery(
    useTRPC().palette.find.queryOptions(
      { text, near: space },
      { placeholderData: keepPreviousData },
    ),
  );
  const commands = commandsFor(space, useStatus()?.user.isAdmin ?? false).filter(({ label }) =>
    ` ${label.toLowerCase()}`.includes(` ${typed.trim().toLowerCase()}`),
  );
  return {
    items: [...commands, ...(found.data ?? []).map(itemOf)],
    isSettled: text === typed && !found.isPending && !found.isPlaceholderData,
    error: found.error,
  };
}

const keyOf = ({ label, note }: PaletteItem): string => JSON.stringify([label, note]);

export function Palette({ onClose }: { onClose(): void }): ReactNode {
  const router = useRouter();
  const [opener] = useState(document.activeElement);
  const [typed, setTyped] = useState('');
  const [pointedAt, setPointedAt] = useState<string>();
  const [isEnterHeld, setEnterHeld] = useState(false);
  const { items, isSettled, error } = usePaletteItems(typed);
  const selected = items.find((item) => keyOf(item) === pointedAt) ?? items[0];

  function close(): void {
    onClose();
    if (opener instanceof HTMLElement) setTimeout(() => opener.focus());
  }
  function choose({ target }: PaletteItem): void {
    close();
    if (typeof target === 'string') router.push(target);
    // After the focus has gone back, since a command may open a dialog that takes it.
    else setTimeout(target);
  }
  // Enter, pressed while the list still answers earlier text, waits for the right answer.
  const releaseEnter = useEffectEvent(() => selected && choose(selected));
  useEffect(() => {
    if (isEnterHeld && isSettled) releaseEnter();
  }, [isEnterHeld, isSettled]);

  return (
    <Command.Dialog
      open
      onOpenChange={close}
      label="Find anything"
      shouldFilter={false}
      vimBindings={false}
      loop
      value={selected ? keyOf(selected) : ''}
      onValueChange={(value) => isSettled && setPointedAt(value)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || isSettled || event.nativeEvent.isComposing) return;
        event.preventDefault();
        setEnterHeld(true);
      }}
      overlayClassName="fixed inset-0 z-40 bg-black/45"
      contentClassName="fixed inset-x-3 top-[12dvh] z-40 mx-auto max-w-xl overflow-hidden rounded-xl border bg-surface shadow-overlay"
    >
      <div className="flex items-center gap-2.5 border-b px-4">
        {isSettled ? <Search className="text-muted" /> : <Spinner label="Searching" />}
        <Command.Input
          value={typed}
          maxLength={200}
          onValueChange={(value) => {
            setTyped(value);
            setPointedAt(undefined);
            setEnterHeld(false);
          }}
          placeholder="Find a type, proposal, action, branch, Space or page"
          className="h-12 min-w-0 flex-1 outline-none placeholder:text-muted"
        />
      </div>
      <Command.List className="max-h-[min(26rem,60dvh)] scroll-py-1.5 overflow-y-auto p-1.5">
        {items.map((item) => (
          <Command.Item
            key={keyOf(item)}
            value={keyOf(item)}
            onSelect={() => choose(item)}
            className="flex cursor-pointer items-center gap-2.5 rounded-md px-2.5 py-2 aria-selected:bg-hover"
          >
            <item.icon className="text-muted" />
            <span className="min-w-0 flex-1 truncate">{item.label}</span>
            <span className="max-w-1/2 truncate text-xs text-muted">{item.note}</span>
          </Command.Item>
        ))}
      </Command.List>
      {isSettled && (items.length === 0 || Boolean(error)) && (
        <p role="status" className="px-4 pt-3 pb-6 text-center text-muted">
          {error ? messageOf(error) : 'Nothing has that name. Try a part of it.'}
        </p>
      )}
    </Command.Dialog>
  );
}

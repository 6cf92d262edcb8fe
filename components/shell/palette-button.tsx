'use client';

import { Search } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { ShortcutKeys, useShortcut } from '@/components/ui';
import { Palette } from './palette';

export function PaletteButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useShortcut('mod+k', 'Find anything', () => setOpen(true));
  return (
    <>
      <button
        type="button"
        onClick={() => setOpen(true)}
        className="flex h-8 shrink-0 items-center gap-2 rounded-md border bg-surface px-2 text-muted hover:border-line-strong md:w-60"
      >
        <Search />
        <span className="flex-1 text-left max-md:sr-only">Find anything</span>
        <span aria-hidden className="flex max-md:hidden">
          <ShortcutKeys keys="mod+k" />
        </span>
      </button>
      {isOpen && <Palette onClose={() => setOpen(false)} />}
    </>
  );
}

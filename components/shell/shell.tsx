'use client';

import { clsx } from 'clsx';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useLiveUpdates } from '@/components/api';
import { routes } from '@/components/routes';
import { Logo } from '@/components/ui';
import { GoShortcut } from './go-shortcut';
import { GraphBanner } from './graph-banner';
import { NotificationsBell } from './notifications-bell';
import { PaletteButton } from './palette-button';
import { useCurrentSpace } from './session';
import { SpaceNavigation } from './space-navigation';
import { SpaceSwitcher } from './space-switcher';
import { UserMenu } from './user-menu';

/** The bars around every page of someone who is signed in. */
export function Shell({ children }: { children: ReactNode }): ReactNode {
  const space = useCurrentSpace();
  useLiveUpdates();
  return (
    <div className="flex min-h-dvh flex-col">
      <a
        href="#content"
        className="fixed top-2 left-2 z-50 rounded-md border bg-surface px-3 py-1.5 not-focus:-translate-y-16"
      >
        Skip to content
      </a>
      <header className={clsx('bg-subtle', !space && 'border-b')}>
        <div className="flex h-12 items-center gap-2 px-4 sm:px-5">
          <div className="flex min-w-0 flex-1 items-center gap-1.5">
            <Link href={routes.home()} className="flex shrink-0 items-center gap-2 rounded-md">
              <Logo size={22} />
              <span className={space ? 'text-muted max-sm:sr-only' : 'font-semibold'}>
                EOM Studio
              </span>
            </Link>
            {space && <SpaceSwitcher space={space} />}
          </div>
          <PaletteButton />
          <NotificationsBell />
          <UserMenu />
        </div>
        {space && <SpaceNavigation space={space} />}
      </header>
      <GoShortcut letter="h" label="Home" href={routes.home()} />
      <GoShortcut letter="n" label="Notifications" href={routes.notifications()} />
      <main id="content" tabIndex={-1} className="flex min-w-0 flex-1 flex-col outline-none">
        <GraphBanner />
        {children}
      </main>
    </div>
  );
}

'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { LinkTabs } from '@/components/ui';
import { GoShortcut } from './go-shortcut';
import { SPACE_PAGES } from './space-pages';

export function SpaceNavigation({ space }: { space: string }): ReactNode {
  const segment = usePathname().split('/')[3] ?? '';
  const links = SPACE_PAGES.map(({ label, icon, href, segments }) => ({
    label,
    icon,
    href: href(space),
    active: segments.includes(segment),
  }));
  return (
    <>
      <LinkTabs label="Space" links={links} className="-mt-1.5 px-2 sm:px-3" />
      {SPACE_PAGES.map(({ key, label, href }) => (
        <GoShortcut key={key} letter={key} label={label} href={href(space)} />
      ))}
    </>
  );
}

'use client';

import type { LucideIcon } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Page } from '@/components/ui';

interface SideLayoutProps {
  label: string;
  links: { label: string; icon: LucideIcon; href: string }[];
  children: ReactNode;
}

const lastSegment = (path: string): string | undefined => path.split('/').at(-1);

export function SideLayout({ label, links, children }: SideLayoutProps): ReactNode {
  const current = lastSegment(usePathname());
  return (
    <Page>
      <div className="flex gap-x-8 gap-y-4 max-md:flex-col">
        <nav
          aria-label={label}
          className="flex shrink-0 gap-0.5 max-md:flex-wrap md:w-48 md:flex-col"
        >
          <p className="px-2.5 py-2 text-xs font-medium text-muted max-md:hidden">{label}</p>
          {links.map(({ icon: Icon, ...link }) => (
            <Link
              key={link.href}
              href={link.href}
              aria-current={lastSegment(link.href) === current ? 'page' : undefined}
              className="flex items-center gap-2 rounded-md px-2.5 py-1.5 hover:bg-hover aria-[current]:bg-hover aria-[current]:font-medium"
            >
              <Icon className="text-muted" />
              {link.label}
            </Link>
          ))}
        </nav>
        <div className="flex min-w-0 flex-1 flex-col gap-6">{children}</div>
      </div>
    </Page>
  );
}

'use client';

import {
  Bell,
  Database,
  Lock,
  Scale,
  ScrollText,
  SlidersHorizontal,
  Users,
  Webhook,
} from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { routes } from '@/components/routes';
import type { SettingsSection } from '@/components/routes';
import { useCan, useStatus } from '@/components/shell';
import { EmptyState, Page, useRouteParam } from '@/components/ui';
import type { Action } from '@/core/policy';
import { SideLayout } from './side-layout';

/** A section with `needs` is listed only for those who may do that. */
const SECTIONS: { section: SettingsSection; label: string; icon: LucideIcon; needs?: Action }[] = [
  { section: 'general', label: 'General', icon: SlidersHorizontal },
  { section: 'members', label: 'Members', icon: Users },
  { section: 'stores', label: 'Stores', icon: Database, needs: 'space.manage' },
  { section: 'policy', label: 'Policy', icon: Scale },
  { section: 'notifications', label: 'Notifications', icon: Bell, needs: 'space.manage' },
  { section: 'audit', label: 'Audit log', icon: ScrollText, needs: 'audit.read' },
];

export function SpaceSettingsLayout({ children }: { children: ReactNode }): ReactNode {
  const space = useRouteParam('space');
  const can = useCan(space);
  const links = SECTIONS.filter(({ needs }) => !needs || can(needs)).map(
    ({ section, label, icon }) => ({ label, icon, href: routes.settings(space, section) }),
  );
  return (
    <SideLayout label="Settings" links={links}>
      {children}
    </SideLayout>
  );
}

const ADMIN_LINKS = [
  { label: 'People', icon: Users, href: routes.admin() },
  { label: 'Webhook hosts', icon: Webhook, href: routes.admin('webhooks') },
  { label: 'Audit log', icon: ScrollText, href: routes.admin('audit') },
];

export function AdminLayout({ children }: { children: ReactNode }): ReactNode {
  if (useStatus()?.user.isAdmin === false) {
    return (
      <Page>
        <EmptyState icon={Lock} title="This is for admins of the installation">
          Ask one of them to make the change, or to make you an admin.
        </EmptyState>
      </Page>
    );
  }
  return (
    <SideLayout label="Administration" links={ADMIN_LINKS}>
      {children}
    </SideLayout>
  );
}

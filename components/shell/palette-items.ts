import {
  Bell,
  Box,
  Boxes,
  Download,
  GitBranch,
  GitCompare,
  GitPullRequest,
  HeartPulse,
  House,
  List,
  Moon,
  Plus,
  Scale,
  ShieldCheck,
  SquareTerminal,
  Sun,
  UserRound,
  Users,
} from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ApiOutputs } from '@/components/api';
import { routes } from '@/components/routes';
import { chooseTheme, pageCommands } from '@/components/ui';
import { KIND_LABELS } from '@/core/model';
import { SPACE_PAGES } from './space-pages';

export interface PaletteItem {
  label: string;
  icon: LucideIcon;
  /** What it is, and where. */
  note?: string;
  /** A URL to go to, or something to do. */
  target: string | (() => void);
}

export function itemOf(finding: ApiOutputs['palette']['find'][number]): PaletteItem {
  const { name, space } = finding;
  switch (finding.kind) {
    case 'space':
      return { label: name, icon: Boxes, note: 'Space', target: routes.space(space) };
    case 'branch':
      return {
        label: name,
        icon: GitBranch,
        note: `branch · ${space}`,
        target: routes.edit(space, name),
      };
    case 'proposal':
      return {
        label: `#${finding.number} ${name}`,
        icon: GitPullRequest,
        note: `${finding.status} proposal · ${space}`,
        target: routes.proposal(space, finding.number),
      };
    default:
      return {
        label: name,
        icon: Box,
        note: `${KIND_LABELS[finding.kind]} · ${space}`,
        // Elements of different kinds may share a name.
        target: routes.type(space, name, { kind: finding.kind }),
      };
  }
}

function pagesOf(space: string): PaletteItem[] {
  return [
    ...SPACE_PAGES.map(({ label, icon, href }) => ({ label, icon, target: href(space) })),
    { label: 'Catalogue', icon: List, target: routes.space(space, { tab: 'catalogue' }) },
    {
      label: 'Compare versions',
      icon: GitCompare,
      target: routes.releases(space, { tab: 'compare' }),
    },
    { label: 'Download an SDK', icon: Download, target: routes.releases(space, { tab: 'sdks' }) },
    {
      label: 'Query console',
      icon: SquareTerminal,
      target: routes.explore(space, { tab: 'console' }),
    },
    { label: 'Members', icon: Users, target: routes.settings(space, 'members') },
    { label: 'Policy', icon: Scale, target: routes.settings(space, 'policy') },
  ].map((page) => ({ ...page, note: space }));
}

export function commandsFor(space: string | undefined, isAdmin: boolean): PaletteItem[] {
  return [
    ...pageCommands().map(({ run, ...face }) => ({ ...face, note: 'this page', target: run })),
    ...(space ? pagesOf(space) : []),
    { label: 'Home', icon: House, target: routes.home() },
    { label: 'New Space', icon: Plus, target: routes.newSpace() },
    { label: 'Health of all Spaces', icon: HeartPulse, target: routes.allHealth() },
    { label: 'Notifications', icon: Bell, target: routes.notifications() },
    { label: 'Account and tokens', icon: UserRound, target: routes.account() },
    ...(isAdmin ? [{ label: 'Administration', icon: ShieldCheck, target: routes.admin() }] : []),
    { label: 'Light theme', icon: Sun, target: () => chooseTheme('light') },
    { label: 'Dark theme', icon: Moon, target: () => chooseTheme('dark') },
  ];
}

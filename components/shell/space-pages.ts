import {
  Compass,
  GitBranch,
  GitPullRequest,
  HeartPulse,
  Network,
  Search,
  Settings,
  Tag,
  Upload,
} from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import { routes } from '@/components/routes';

export interface SpacePage {
  label: string;
  icon: LucideIcon;
  href(space: string): string;
  /** The first segments below the Space's URL that belong to it. */
  segments: string[];
  /** Pressed after `g`, it goes there. */
  key: string;
}

/** The tabs of a Space, which are also in the command palette and have a shortcut. */
// prettier-ignore
export const SPACE_PAGES: SpacePage[] = [
  { label: 'Schema', icon: Network, href: routes.space, segments: ['', 'types'], key: 's' },
  { label: 'Branches', icon: GitBranch, href: routes.branches, segments: ['branches', 'edit', 'rebase'], key: 'b' },
  { label: 'Proposals', icon: GitPullRequest, href: routes.proposals, segments: ['proposals'], key: 'p' },
  { label: 'Explore', icon: Compass, href: routes.explore, segments: ['explore', 'objects'], key: 'e' },
  { label: 'Search', icon: Search, href: routes.search, segments: ['search'], key: 'f' },
  { label: 'Load', icon: Upload, href: routes.load, segments: ['load'], key: 'l' },
  { label: 'Releases', icon: Tag, href: routes.releases, segments: ['releases'], key: 'r' },
  { label: 'Health', icon: HeartPulse, href: routes.health, segments: ['health'], key: 'm' },
  { label: 'Settings', icon: Settings, href: routes.settings, segments: ['settings'], key: ',' },
];

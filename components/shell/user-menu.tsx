'use client';

import { Keyboard, LogOut, Monitor, Moon, ShieldCheck, Sun, UserRound } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { signOut } from '@/components/auth/client';
import { routes } from '@/components/routes';
import {
  Avatar,
  chooseTheme,
  Menu,
  MenuItem,
  MenuLabel,
  MenuSeparator,
  Skeleton,
  toastError,
  useShortcut,
  useThemeChoice,
} from '@/components/ui';
import { useStatus } from './session';
import { ShortcutHelp } from './shortcut-help';

const THEMES = [
  { choice: 'light', label: 'Light', icon: Sun },
  { choice: 'dark', label: 'Dark', icon: Moon },
  { choice: 'system', label: 'Same as the system', icon: Monitor },
] as const;

export function UserMenu(): ReactNode {
  const status = useStatus();
  const theme = useThemeChoice();
  const [showsHelp, setShowsHelp] = useState(false);
  useShortcut('?', 'Show these shortcuts', () => setShowsHelp(true));
  if (!status) return <Skeleton className="size-7 shrink-0 rounded-full" />;

  const { name, email, isAdmin } = status.user;
  const trigger = (
    <button type="button" aria-label="Account menu" className="flex shrink-0 rounded-full">
      <Avatar name={name} size="md" />
    </button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        <MenuLabel>
          <span className="block text-sm font-medium text-fg">{name}</span>
          {email}
        </MenuLabel>
        <MenuSeparator />
        <MenuItem icon={UserRound} href={routes.account()}>
          Account and tokens
        </MenuItem>
        {isAdmin && (
          <MenuItem icon={ShieldCheck} href={routes.admin()}>
            Administration
          </MenuItem>
        )}
        <MenuItem icon={Keyboard} onSelect={() => setShowsHelp(true)}>
          Keyboard shortcuts
        </MenuItem>
        <MenuSeparator />
        <MenuLabel>Theme</MenuLabel>
        {THEMES.map(({ choice, label, icon }) => (
          <MenuItem
            key={choice}
            icon={icon}
            checked={choice === theme}
            onSelect={() => chooseTheme(choice)}
          >
            {label}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem icon={LogOut} onSelect={() => signOut().catch(toastError)}>
          Sign out
        </MenuItem>
        <MenuLabel>EOM Studio {status.version}</MenuLabel>
      </Menu>
      {showsHelp && <ShortcutHelp onClose={() => setShowsHelp(false)} />}
    </>
  );
}

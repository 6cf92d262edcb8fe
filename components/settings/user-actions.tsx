'use client';

import { useMutation } from '@tanstack/react-query';
import { Ellipsis, Link2, ShieldCheck, ShieldOff, UserCheck, UserX } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { ConfirmDialog, IconButton, Menu, MenuItem, toastError } from '@/components/ui';
import { LinkDialog } from './invite-dialog';

export type User = ApiOutputs['users']['list'][number];

export function UserActions({ email, isAdmin, status }: User): ReactNode {
  const { users } = useTRPC();
  const reset = useMutation(users.resetPassword.mutationOptions({ onError: toastError }));
  const enable = useMutation(users.setDisabled.mutationOptions({ onError: toastError }));
  const disable = useMutation(users.setDisabled.mutationOptions());
  const setAdmin = useMutation(users.setAdmin.mutationOptions());
  const [asking, setAsking] = useState<'admin' | 'disable'>();
  const adminLabel = isAdmin ? 'Remove as admin' : 'Make admin';

  return (
    <>
      <Menu trigger={<IconButton size="sm" icon={Ellipsis} label={`Manage ${email}`} />}>
        {status === 'disabled' ? (
          <MenuItem icon={UserCheck} onSelect={() => enable.mutate({ email, disabled: false })}>
            Enable
          </MenuItem>
        ) : (
          <>
            <MenuItem icon={Link2} onSelect={() => reset.mutate({ email })}>
              {status === 'invited' ? 'New invitation link' : 'Password reset link'}
            </MenuItem>
            <MenuItem icon={isAdmin ? ShieldOff : ShieldCheck} onSelect={() => setAsking('admin')}>
              {adminLabel}
            </MenuItem>
            <MenuItem icon={UserX} danger onSelect={() => setAsking('disable')}>
              Disable
            </MenuItem>
          </>
        )}
      </Menu>
      {reset.data && <LinkDialog email={email} {...reset.data} onClose={reset.reset} />}
      <ConfirmDialog
        open={asking === 'admin'}
        onOpenChange={() => setAsking(undefined)}
        title={`${adminLabel}: ${email}`}
        consequence={
          isAdmin
            ? 'They keep only the roles that Spaces have granted them.'
            : 'They can then manage people, and read, change and delete every Space.'
        }
        confirmLabel={adminLabel}
        variant={isAdmin ? 'danger' : 'primary'}
        onConfirm={() => setAdmin.mutateAsync({ email, isAdmin: !isAdmin })}
      />
      <ConfirmDialog
        open={asking === 'disable'}
        onOpenChange={() => setAsking(undefined)}
        title={`Disable ${email}?`}
        consequence="They are signed out, and their tokens and links are revoked for good. Their roles and history stay, and you can enable the account again."
        confirmLabel="Disable account"
        onConfirm={() => disable.mutateAsync({ email, disabled: true })}
      />
    </>
  );
}

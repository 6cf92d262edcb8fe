'use client';

import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Checkbox, Field, FormDialog, Input, RelativeTime } from '@/components/ui';
import { SecretDialog } from './secret-dialog';

interface LinkDialogProps {
  email: string;
  link: string;
  expiresAt: string;
  onClose(): void;
}

export function LinkDialog({ email, link, expiresAt, onClose }: LinkDialogProps): ReactNode {
  return (
    <SecretDialog title={`Send this link to ${email}`} secret={link} onClose={onClose}>
      Whoever opens it chooses the account’s password. It works once, and expires{' '}
      <RelativeTime date={expiresAt} />.
    </SecretDialog>
  );
}

export function InviteDialog({ onClose }: { onClose(): void }): ReactNode {
  const invite = useMutation(useTRPC().users.invite.mutationOptions());
  const [email, setEmail] = useState('');
  const [isAdmin, setAdmin] = useState(false);
  if (invite.data) return <LinkDialog {...invite.data} onClose={onClose} />;
  return (
    <FormDialog
      title="Invite someone"
      description="You get a link to send to them, and can add them to Spaces at once."
      submitLabel="Create invitation"
      mutation={invite}
      onSubmit={() => invite.mutate({ email, isAdmin })}
      onClose={onClose}
    >
      <Field label="Email">
        <Input
          type="email"
          required
          value={email}
          onChange={(event) => setEmail(event.target.value)}
        />
      </Field>
      <Checkbox
        label="Admin of the installation"
        hint="Manages people, and every Space."
        checked={isAdmin}
        onChange={(event) => setAdmin(event.target.checked)}
      />
    </FormDialog>
  );
}

'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useId, useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { useStatus } from '@/components/shell';
import { Field, FormDialog, Input, Radio, Select, useRouteParam } from '@/components/ui';
import { GRANTS } from './grants';
import type { GrantName } from './grants';
import { LinkDialog } from './invite-dialog';

interface GrantDialogProps {
  /** Given, only its role can be changed. */
  existing?: { email: string; role: GrantName; path: string };
  onClose(): void;
}

export function GrantDialog({ existing, onClose }: GrantDialogProps): ReactNode {
  const trpc = useTRPC();
  const space = useRouteParam('space');
  const suggestions = useId();
  const { data: choices } = useQuery(trpc.members.choices.queryOptions({ space }));
  const add = useMutation(
    trpc.members.add.mutationOptions({ onSuccess: ({ invitation }) => invitation ?? onClose() }),
  );
  const [email, setEmail] = useState(existing?.email ?? '');
  const [role, setRole] = useState(existing?.role ?? 'editor');
  const [path, setPath] = useState(existing?.path ?? '');

  const isStranger = choices?.people.every((person) => person.email !== email.toLowerCase());
  const invite = Boolean(
    useStatus()?.user.isAdmin && isStranger && email.includes('@') && !existing,
  );
  const roles = (Object.keys(GRANTS) as GrantName[]).filter(
    (name) => !existing || name !== 'clearance',
  );
  const place = role === 'clearance' ? '' : path;

  if (add.data?.invitation) return <LinkDialog {...add.data.invitation} onClose={onClose} />;
  return (
    <FormDialog
      title={existing ? `Change the role of ${existing.email}` : 'Add a member'}
      submitLabel={invite ? 'Invite and add' : existing ? 'Change role' : 'Add'}
      mutation={add}
      onSubmit={() => add.mutate({ space, email, role, path: place, invite })}
      onClose={onClose}
    >
      {!existing && (
        <Field
          label="Email"
          hint={invite && 'They have no account yet. You get a link to send them.'}
        >
          <Input
            type="email"
            required
            autoComplete="off"
            list={suggestions}
            value={email}
            onChange={(event) => setEmail(event.target.value)}
          />
          <datalist id={suggestions}>
            {choices?.people.map((person) => (
              <option key={person.email} value={person.email} label={person.name} />
            ))}
          </datalist>
        </Field>
      )}
      <fieldset className="space-y-2">
        <legend className="font-medium">Role</legend>
        {roles.map((name) => (
          <Radio
            key={name}
            name="role"
            label={GRANTS[name].label}
            hint={GRANTS[name].allows}
            checked={name === role}
            onChange={() => setRole(name)}
          />
        ))}
      </fieldset>
      {!existing && (
        <Field label="Where">
          <Select
            value={place}
            disabled={role === 'clearance'}
            onChange={(event) => setPath(event.target.value)}
          >
            <option value="">The whole Space</option>
            {choices?.places.map((choice) => (
              <option key={choice.path} value={choice.path}>
                {choice.path}/{choice.ontology && ` (Ontology ${choice.ontology})`}
              </option>
            ))}
          </Select>
        </Field>
      )}
    </FormDialog>
  );
}

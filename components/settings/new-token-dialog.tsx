'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Code, countOf, Field, FormDialog, Input, Radio, Select } from '@/components/ui';
import type { TokenScope } from '@/core/policy';
import { SecretDialog } from './secret-dialog';

const SCOPES: { scope: TokenScope; label: string; hint: string }[] = [
  { scope: 'read', label: 'Read', hint: 'Schemas, proposals and data.' },
  { scope: 'write', label: 'Write', hint: 'Also commit, review, merge, load and run actions.' },
  { scope: 'admin', label: 'Admin', hint: 'Also manage members, settings and people.' },
];
const LIFETIMES_IN_DAYS = [1, 7, 30, 90, 365];

export function NewTokenDialog({ onClose }: { onClose(): void }): ReactNode {
  const trpc = useTRPC();
  const { data: spaces = [] } = useQuery(trpc.spaces.list.queryOptions());
  const create = useMutation(trpc.account.createToken.mutationOptions());
  const [name, setName] = useState('');
  const [scope, setScope] = useState<TokenScope>('write');
  const [space, setSpace] = useState('');
  const [days, setDays] = useState(90);

  if (create.data) {
    return (
      <SecretDialog title="Copy your token" secret={create.data.token} onClose={onClose}>
        Set it as <Code>EOM_TOKEN</Code>, with <Code>EOM_URL={location.origin}</Code>.
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      title="New API token"
      submitLabel="Create token"
      mutation={create}
      onSubmit={() => create.mutate({ name, scope, space, expiresInDays: days || undefined })}
      onClose={onClose}
    >
      <Field label="Name" hint="Where it will be used, such as “CI” or “laptop”.">
        <Input required value={name} onChange={(event) => setName(event.target.value)} />
      </Field>
      <fieldset className="space-y-2">
        <legend className="font-medium">Scope</legend>
        {SCOPES.map((choice) => (
          <Radio
            key={choice.scope}
            name="scope"
            label={choice.label}
            hint={choice.hint}
            checked={choice.scope === scope}
            onChange={() => setScope(choice.scope)}
          />
        ))}
      </fieldset>
      <div className="grid grid-cols-2 gap-4">
        <Field label="Space">
          <Select value={space} onChange={(event) => setSpace(event.target.value)}>
            <option value="">All of mine</option>
            {spaces.map((choice) => (
              <option key={choice.name}>{choice.name}</option>
            ))}
          </Select>
        </Field>
        <Field label="Expires">
          <Select value={days} onChange={(event) => setDays(Number(event.target.value))}>
            {LIFETIMES_IN_DAYS.map((lifetime) => (
              <option key={lifetime} value={lifetime}>
                In {countOf(lifetime, 'day')}
              </option>
            ))}
            <option value={0}>Never</option>
          </Select>
        </Field>
      </div>
    </FormDialog>
  );
}

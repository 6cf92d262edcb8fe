'use client';

import type { ReactNode } from 'react';
import { Field, Input, Select } from '@/components/ui';
import { STORE_PROFILES } from '@/core/targets/address';
import type { SourceKind } from '@/core/targets/address';

export interface AddressDraft<Kind extends SourceKind> {
  kind: Kind;
  url: string;
  database: string;
  username: string;
  password: string;
}

export const EMPTY_ADDRESS = {
  kind: 'neo4j',
  url: '',
  database: '',
  username: '',
  password: '',
} as const;

type Login = Pick<AddressDraft<SourceKind>, 'username' | 'password'>;

interface LoginFieldsProps {
  value: Login;
  defaultUser: string;
  onChange(change: Partial<Login>): void;
}

export function LoginFields({ value, defaultUser, onChange }: LoginFieldsProps): ReactNode {
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Field label="User name">
        <Input
          value={value.username}
          placeholder={defaultUser}
          autoComplete="off"
          onChange={(event) => onChange({ username: event.target.value })}
        />
      </Field>
      <Field label="Password">
        <Input
          type="password"
          value={value.password}
          autoComplete="new-password"
          onChange={(event) => onChange({ password: event.target.value })}
        />
      </Field>
    </div>
  );
}

interface AddressFieldsProps<Kind extends SourceKind> {
  kinds: readonly Kind[];
  value: AddressDraft<Kind>;
  /** What an empty database field means, where the store itself has no default. */
  databaseHint?: string;
  onChange(value: AddressDraft<Kind>): void;
}

export function AddressFields<Kind extends SourceKind>(props: AddressFieldsProps<Kind>): ReactNode {
  const { kinds, value } = props;
  const { example, unit, defaults } = STORE_PROFILES[value.kind];
  const change = (part: Partial<AddressDraft<Kind>>): void => props.onChange({ ...value, ...part });
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-[8rem_1fr]">
        <Field label="Store">
          <Select
            value={value.kind}
            onChange={(event) => change({ kind: event.target.value as Kind })}
          >
            {kinds.map((kind) => (
              <option key={kind} value={kind}>
                {STORE_PROFILES[kind].title}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="Address">
          <Input
            required
            value={value.url}
            placeholder={example}
            autoComplete="off"
            spellCheck={false}
            onChange={(event) => change({ url: event.target.value })}
          />
        </Field>
      </div>
      <Field
        label={unit === 'graph' ? 'Graph' : 'Database'}
        hint={defaults.database ? undefined : props.databaseHint}
      >
        <Input
          value={value.database}
          placeholder={defaults.database}
          spellCheck={false}
          onChange={(event) => change({ database: event.target.value })}
        />
      </Field>
      <LoginFields value={value} defaultUser={defaults.username} onChange={change} />
    </>
  );
}

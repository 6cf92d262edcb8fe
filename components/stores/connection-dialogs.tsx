'use client';

import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { Field, FormDialog, Input, useRouteParam } from '@/components/ui';
import { CONNECTION_KINDS, STORE_PROFILES } from '@/core/targets/address';
import type { ConnectionKind } from '@/core/targets/address';
import { AddressFields, EMPTY_ADDRESS, LoginFields } from './address-fields';
import type { AddressDraft } from './address-fields';

export type Connection = ApiOutputs['stores']['list'][number];

export function AddConnectionDialog({ onClose }: { onClose(): void }): ReactNode {
  const space = useRouteParam('space');
  const [address, setAddress] = useState<AddressDraft<ConnectionKind>>(EMPTY_ADDRESS);
  const [name, setName] = useState('');
  const add = useMutation(useTRPC().stores.add.mutationOptions({ onSuccess: onClose }));
  return (
    <FormDialog
      title="Connect a store"
      description="The connection is tested first. The store then gets the published schema, and every later release."
      submitLabel="Test and connect"
      mutation={add}
      onSubmit={() => add.mutate({ space, name, ...address })}
      onClose={onClose}
    >
      <AddressFields
        kinds={CONNECTION_KINDS}
        value={address}
        databaseHint="Created if it does not exist. Left empty, it is named after the Space."
        onChange={setAddress}
      />
      <Field label="Name" hint="How proposals and releases refer to it.">
        <Input
          value={name}
          placeholder={STORE_PROFILES[address.kind].title}
          onChange={(event) => setName(event.target.value)}
        />
      </Field>
    </FormDialog>
  );
}

interface CredentialsDialogProps {
  connection: Connection;
  onClose(): void;
}

export function CredentialsDialog({ connection, onClose }: CredentialsDialogProps): ReactNode {
  const space = useRouteParam('space');
  const [login, setLogin] = useState({ username: connection.username, password: '' });
  const change = useMutation(useTRPC().stores.change.mutationOptions({ onSuccess: onClose }));
  return (
    <FormDialog
      title={`Change the credentials of ${connection.name}`}
      description="They are saved only if the store accepts them."
      submitLabel="Test and save"
      mutation={change}
      onSubmit={() => change.mutate({ space, name: connection.name, ...login })}
      onClose={onClose}
    >
      <LoginFields
        value={login}
        defaultUser={connection.username}
        onChange={(part) => setLogin({ ...login, ...part })}
      />
    </FormDialog>
  );
}

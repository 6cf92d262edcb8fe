'use client';

import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ChangeEvent, ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { Field, FormDialog, Input } from '@/components/ui';

export type Registry = ApiOutputs['sdks']['registries'][number];

export const REGISTRY_LABELS: Record<Registry['kind'], string> = { npm: 'npm', python: 'Python' };

interface RegistryDialogProps {
  space: string;
  kind: Registry['kind'];
  current?: Registry;
  onClose(): void;
}

export function RegistryDialog({ space, kind, current, onClose }: RegistryDialogProps): ReactNode {
  const { url = '', packageName = '', username = '' } = current ?? {};
  const [values, setValues] = useState({ url, packageName, username, password: '' });
  const save = useMutation(useTRPC().sdks.setRegistry.mutationOptions({ onSuccess: onClose }));
  const bind = (name: keyof typeof values): object => ({
    value: values[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) =>
      setValues({ ...values, [name]: target.value }),
  });
  return (
    <FormDialog
      title={`${REGISTRY_LABELS[kind]} registry`}
      description="The published version is pushed now, and each later one when it is published."
      submitLabel="Save and push"
      mutation={save}
      onSubmit={() => save.mutate({ space, kind, ...values })}
      onClose={onClose}
    >
      <Field
        label={kind === 'npm' ? 'Registry URL' : 'Upload URL'}
        hint="Its host must be among the installation’s webhook hosts."
      >
        <Input type="url" required placeholder={`https://${kind}.example.com/`} {...bind('url')} />
      </Field>
      <Field label="Package name" hint="Leave it empty to name the package after the Space.">
        <Input autoComplete="off" {...bind('packageName')} />
      </Field>
      <Field label="User" hint="Leave it empty to use a token.">
        <Input autoComplete="off" {...bind('username')} />
      </Field>
      <Field label="Password or token">
        <Input type="password" required autoComplete="new-password" {...bind('password')} />
      </Field>
    </FormDialog>
  );
}

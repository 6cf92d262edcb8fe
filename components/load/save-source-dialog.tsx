'use client';

import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Field, FormDialog, Input, Select, toast } from '@/components/ui';
import type { Mapping } from '@/core/loading';

const INTERVALS = {
  '': 'No schedule',
  PT1H: 'Every hour',
  P1D: 'Every day',
  P7D: 'Every week',
  P1M: 'Every month',
};

export function SaveSourceDialog({
  space,
  mapping,
  onClose,
}: {
  space: string;
  mapping: Mapping;
  onClose(): void;
}): ReactNode {
  const router = useRouter();
  const [name, setName] = useState(`${mapping.type}_file`);
  const [description, setDescription] = useState('');
  const [interval, chooseInterval] = useState('');
  const [ownBranch, setBranch] = useState<string>();
  const branch = ownBranch ?? `add-${name}`;
  const save = useMutation(
    useTRPC().loads.saveSource.mutationOptions({
      onSuccess(saved) {
        const onClick = (): void =>
          router.push(routes.edit(space, saved.branch, { file: saved.path }));
        toast.success(`Saved on ${saved.branch}`, { action: { label: 'Open', onClick } });
        onClose();
      },
    }),
  );
  return (
    <FormDialog
      title="Save as a source"
      description="The mapping is committed to a branch. Once it is reviewed and merged, later files can be loaded by its name."
      submitLabel="Commit"
      mutation={save}
      onClose={onClose}
      onSubmit={() =>
        save.mutate({
          space,
          name,
          branch,
          mapping,
          description: description || undefined,
          interval: interval || undefined,
        })
      }
    >
      <Field label="Name">
        <Input required value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
      <Field label="Description">
        <Input value={description} onChange={({ target }) => setDescription(target.value)} />
      </Field>
      <Field label="Expected" hint="Health counts a source as stale when its last load is older.">
        <Select value={interval} onChange={({ target }) => chooseInterval(target.value)}>
          {Object.entries(INTERVALS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Select>
      </Field>
      <Field label="Branch" hint="It is created if there is none of this name.">
        <Input required value={branch} onChange={({ target }) => setBranch(target.value)} />
      </Field>
    </FormDialog>
  );
}

'use client';

import { useMutation } from '@tanstack/react-query';
import { Pencil } from 'lucide-react';
import { useRouter, useSearchParams } from 'next/navigation';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Button, Field, FormDialog, Input, useCommand } from '@/components/ui';

interface EditOnBranchProps {
  space: string;
  /** Where the editor opens. By default, the place that the URL names. */
  at?: { file: string; line: number };
  size?: 'sm';
  variant?: 'primary' | 'secondary';
  label?: string;
  suggestedName?: string;
}

/** Starts a branch from main, and opens the editor on it. */
export function EditOnBranchButton(props: EditOnBranchProps): ReactNode {
  const { space, at, size, variant = 'primary', label, suggestedName = '' } = props;
  const [router, query] = [useRouter(), useSearchParams()];
  const [name, setName] = useState<string>();
  const place = {
    file: at?.file ?? query.get('file') ?? undefined,
    line: at?.line ?? query.get('line') ?? undefined,
  };
  const create = useMutation(
    useTRPC().branches.create.mutationOptions({
      onSuccess: (branch) => router.push(routes.edit(space, branch.name, place)),
    }),
  );
  // One with a label of its own is one of many in a list.
  useCommand(
    { label: 'Edit on a new branch', icon: Pencil, run: () => setName(suggestedName) },
    !label,
  );
  return (
    <>
      <Button variant={variant} size={size} icon={Pencil} onClick={() => setName(suggestedName)}>
        {label ?? 'Edit on a branch'}
      </Button>
      {name !== undefined && (
        <FormDialog
          title="Edit on a new branch"
          description="Main stays as it is until a proposal from the branch is merged."
          submitLabel="Create branch"
          mutation={create}
          onSubmit={() => create.mutate({ space, name: name.trim() })}
          onClose={() => setName(undefined)}
        >
          <Field label="Branch name">
            <Input
              required
              placeholder="add-loyalty-tier"
              value={name}
              onChange={(event) => setName(event.target.value)}
            />
          </Field>
        </FormDialog>
      )}
    </>
  );
}

'use client';

import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Button, Code, Field, FormDialog, Textarea } from '@/components/ui';

interface DismissProps {
  space: string;
  paths: [string, string];
  /** The proposal that brings the pair. Without it, the pair is on main. */
  number?: number;
}

export function DismissDuplicateButton({ space, paths, number }: DismissProps): ReactNode {
  const [reason, setReason] = useState<string>();
  const close = (): void => setReason(undefined);
  const dismiss = useMutation(useTRPC().duplicates.dismiss.mutationOptions({ onSuccess: close }));
  return (
    <>
      <Button size="sm" onClick={() => setReason('')}>
        Not a duplicate
      </Button>
      {reason !== undefined && (
        <FormDialog
          title="Dismiss this pair"
          description={
            <>
              <Code>{paths[0]}</Code> and <Code>{paths[1]}</Code> will not be reported again. Your
              reason is kept, and reviewers see it.
            </>
          }
          submitLabel="Dismiss"
          mutation={dismiss}
          onSubmit={() => dismiss.mutate({ space, paths, number, reason })}
          onClose={close}
        >
          <Field label="Why are they different things?">
            <Textarea required value={reason} onChange={(event) => setReason(event.target.value)} />
          </Field>
        </FormDialog>
      )}
    </>
  );
}

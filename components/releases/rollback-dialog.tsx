'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Samples } from '@/components/review/changes/samples';
import { Banner, ConfirmDialog, Field, Input, QueryBoundary } from '@/components/ui';

interface RollbackDialogProps {
  space: string;
  version: string;
  onClose(): void;
}

export function RollbackDialog({ space, version, onClose }: RollbackDialogProps): ReactNode {
  const trpc = useTRPC();
  const [reason, setReason] = useState('');
  // Each preview is a rehearsal, so live updates do not repeat it. The rollback counts again.
  const once = { staleTime: 'static', gcTime: 0 } as const;
  const preview = useQuery(trpc.releases.previewRollback.queryOptions({ space, version }, once));
  const rollback = useMutation(trpc.releases.rollback.mutationOptions());
  const { data } = preview;
  const confirm = data && data.losses.length + data.unchecked.length > 0;
  return (
    <ConfirmDialog
      open
      onOpenChange={onClose}
      title={`Roll back ${version}?`}
      consequence={
        data
          ? `Version ${data.version} brings back the schema of ${data.restores}, and the data that ${version} removed or converted.`
          : 'Rehearsing it on a copy of the data…'
      }
      confirmLabel="Roll back"
      disabled={!data || !reason.trim()}
      onConfirm={() => rollback.mutateAsync({ space, version, reason, confirm })}
    >
      <QueryBoundary query={preview}>
        {({ losses, unchecked }) =>
          confirm ? (
            <Banner tone="warning" title="What the older schema cannot hold is archived">
              <div className="space-y-2">
                {losses.map((loss, index) => (
                  <Samples key={index} violation={loss} />
                ))}
                {unchecked.map((problem) => (
                  <p key={problem}>{problem}</p>
                ))}
              </div>
            </Banner>
          ) : (
            <Banner tone="success">Everything written since is kept.</Banner>
          )
        }
      </QueryBoundary>
      <Field label="Reason" hint="For the changelog and the audit log.">
        <Input
          required
          maxLength={500}
          value={reason}
          onChange={(event) => setReason(event.target.value)}
        />
      </Field>
    </ConfirmDialog>
  );
}

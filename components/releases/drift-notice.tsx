'use client';

import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { useCan } from '@/components/shell';
import { AdoptButton } from '@/components/stores/adopt-button';
import { Banner, CodeText, ConfirmButton } from '@/components/ui';

interface DriftNoticeProps {
  space: string;
  store: ApiOutputs['releases']['drift'][number];
}

export function DriftNotice({ space, store: { name, drift } }: DriftNoticeProps): ReactNode {
  const repair = useMutation(useTRPC().releases.repair.mutationOptions());
  const isAdoptable = drift.some(({ adoption, definition }) => adoption ?? definition);
  const repairButton = useCan(space)('release.retry') && (
    <ConfirmButton
      button={{ children: 'Repair', variant: 'secondary' }}
      title={`Repair ${name}?`}
      consequence="Its schema is made to match main again: what was added by hand is dropped, and what was removed is put back."
      confirmLabel="Repair"
      onConfirm={() => repair.mutateAsync({ space, store: name })}
    />
  );
  return (
    <Banner
      tone="warning"
      title={`${name} was changed by hand, so nothing can be merged`}
      action={
        <div className="flex gap-2">
          {isAdoptable && <AdoptButton space={space} name={name} />}
          {repairButton}
        </div>
      }
    >
      <ul tabIndex={0} aria-label="Differences from main" className="max-h-40 overflow-y-auto">
        {drift.map(({ id, message }) => (
          <li key={id}>
            <CodeText>{message}</CodeText>
          </li>
        ))}
      </ul>
    </Banner>
  );
}

'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { useCan } from '@/components/shell';
import {
  Button,
  Card,
  CodeText,
  Progress,
  RelativeTime,
  Section,
  toastError,
} from '@/components/ui';
import { DriftNotice } from './drift-notice';
import { PublicationBadge } from './publication';
import type { Status } from './publication';

export function StoreList({ space, status }: { space: string; status: Status }): ReactNode {
  const trpc = useTRPC();
  const mayRetry = useCan(space)('release.retry');
  const retry = useMutation(trpc.releases.retry.mutationOptions({ onError: toastError }));
  const isBusy = status.stores.some(({ state }) => state === 'running');
  const { data: drifts } = useQuery(
    trpc.releases.drift.queryOptions({ space }, { enabled: !isBusy }),
  );
  const actions = !status.published && !isBusy && mayRetry && (
    <Button icon={RotateCw} loading={retry.isPending} onClick={() => retry.mutate({ space })}>
      Retry the publish
    </Button>
  );
  return (
    <Section title="Stores" actions={actions}>
      <Card flush>
        <ul aria-label="Stores" className="divide-y">
          {status.stores.map((store) => {
            const { name, version, idle, error, progress, finishedAt, state } = store;
            const found =
              state === 'applied' ? drifts?.find((one) => one.name === name) : undefined;
            const problem = error ?? found?.error;
            return (
              <li key={name} className="space-y-2 px-4 py-2.5">
                <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
                  <span className="w-36 font-medium">{name}</span>
                  <PublicationBadge store={store} />
                  <span className="text-muted">
                    {idle ?? (version ? `Has ${version}` : 'Has nothing yet')}
                    {!idle && finishedAt && (
                      <>
                        {' '}
                        · <RelativeTime date={finishedAt} />
                      </>
                    )}
                    {found?.drift.length === 0 && !problem && !idle && ' · no drift'}
                  </span>
                </div>
                {progress && (
                  <Progress label={progress.message} value={progress.done} max={progress.total} />
                )}
                {problem && (
                  <p className="text-danger wrap-anywhere">
                    <CodeText>{problem}</CodeText>
                  </p>
                )}
                {found && found.drift.length > 0 && <DriftNotice space={space} store={found} />}
              </li>
            );
          })}
        </ul>
      </Card>
    </Section>
  );
}

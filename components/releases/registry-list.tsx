'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { RotateCw } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { useCan } from '@/components/shell';
import { Badge, Button, Card, CodeText, ConfirmButton, QueryBoundary } from '@/components/ui';
import { RelativeTime, Section, toastError } from '@/components/ui';
import { REGISTRY_KINDS } from '@/core/sdk/languages';
import { REGISTRY_LABELS, RegistryDialog } from './registry-dialog';
import type { Registry } from './registry-dialog';

function PushState({
  registry: { packageName, url, pushed, owed },
}: {
  registry: Registry;
}): ReactNode {
  const waiting = owed.some(({ error }) => error) ? 'Failed' : 'Pushing';
  const state = owed.length > 0 || !pushed ? waiting : 'Pushed';
  const tone = ({ Failed: 'danger', Pushing: 'warning', Pushed: 'success' } as const)[state];
  return (
    <>
      <Badge tone={tone}>{state}</Badge>
      <span className="min-w-0 text-muted wrap-anywhere">
        {packageName} {pushed?.version} at {url}
        {pushed?.pushedAt && (
          <>
            {' '}
            · <RelativeTime date={pushed.pushedAt} />
          </>
        )}
      </span>
    </>
  );
}

interface RegistryRowProps {
  space: string;
  kind: Registry['kind'];
  registry?: Registry;
}

function RegistryRow({ space, kind, registry }: RegistryRowProps): ReactNode {
  const trpc = useTRPC();
  const can = useCan(space);
  const [isEditing, setEditing] = useState(false);
  const retry = useMutation(trpc.sdks.retry.mutationOptions({ onError: toastError }));
  const remove = useMutation(trpc.sdks.removeRegistry.mutationOptions());
  const failures = registry?.owed.filter(({ error }) => error) ?? [];
  return (
    <li className="space-y-2 px-4 py-2.5">
      <div className="flex min-h-7 flex-wrap items-center gap-x-3 gap-y-1">
        <span className="w-36 font-medium">{REGISTRY_LABELS[kind]}</span>
        {registry ? (
          <PushState registry={registry} />
        ) : (
          <span className="text-muted">Not set up</span>
        )}
        <div className="ml-auto flex gap-2">
          {failures.length > 0 && can('release.retry') && (
            <Button
              size="sm"
              icon={RotateCw}
              loading={retry.isPending}
              onClick={() => retry.mutate({ space, kind })}
            >
              Retry now
            </Button>
          )}
          {can('space.manage') && (
            <Button size="sm" onClick={() => setEditing(true)}>
              {registry ? 'Change' : 'Set up'}
            </Button>
          )}
          {registry && can('space.manage') && (
            <ConfirmButton
              button={{ size: 'sm', variant: 'secondary', children: 'Stop pushing' }}
              title={`Stop pushing to ${REGISTRY_LABELS[kind]}?`}
              consequence="New versions are no longer pushed, and the credentials are forgotten. What was pushed stays in the registry."
              confirmLabel="Stop pushing"
              onConfirm={() => remove.mutateAsync({ space, kind })}
            />
          )}
        </div>
      </div>
      {failures.map(({ version, error }) => (
        <p key={version} className="text-danger wrap-anywhere">
          <CodeText>{`${version} was not pushed. ${error}`}</CodeText>
        </p>
      ))}
      {isEditing && (
        <RegistryDialog
          space={space}
          kind={kind}
          current={registry}
          onClose={() => setEditing(false)}
        />
      )}
    </li>
  );
}

export function RegistryList({ space }: { space: string }): ReactNode {
  const query = useQuery(useTRPC().sdks.registries.queryOptions({ space }));
  return (
    <Section
      title="Registries"
      description="Each published version is pushed. A push that fails is tried again, and never undoes the publish."
    >
      <QueryBoundary query={query}>
        {(registries) => (
          <Card flush>
            <ul aria-label="Registries" className="divide-y">
              {REGISTRY_KINDS.map((kind) => (
                <RegistryRow
                  key={kind}
                  space={space}
                  kind={kind}
                  registry={registries.find((one) => one.kind === kind)}
                />
              ))}
            </ul>
          </Card>
        )}
      </QueryBoundary>
    </Section>
  );
}

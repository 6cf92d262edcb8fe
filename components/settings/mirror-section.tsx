'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import {
  Badge,
  Button,
  Card,
  CodeText,
  ConfirmButton,
  Field,
  Form,
  FormError,
  Input,
  QueryBoundary,
} from '@/components/ui';
import { RelativeTime, Section } from '@/components/ui';

function MirrorForm({ space }: { space: string }): ReactNode {
  const set = useMutation(useTRPC().mirror.set.mutationOptions());
  return (
    <Form<'url' | 'username' | 'password'> onSubmit={(remote) => set.mutate({ space, ...remote })}>
      <Field label="Remote URL" hint="Its host must be among the installation’s webhook hosts.">
        <Input
          name="url"
          type="url"
          required
          placeholder="https://git.example.com/team/schema.git"
        />
      </Field>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label="User">
          <Input name="username" autoComplete="off" />
        </Field>
        <Field label="Password or token">
          <Input name="password" type="password" autoComplete="new-password" />
        </Field>
      </div>
      <FormError error={set.error} />
      <Button type="submit" className="self-start" loading={set.isPending}>
        Start mirroring
      </Button>
    </Form>
  );
}

function MirrorStatus({
  space,
  mirror,
}: {
  space: string;
  mirror: NonNullable<ApiOutputs['mirror']['get']>;
}): ReactNode {
  const remove = useMutation(useTRPC().mirror.remove.mutationOptions());
  const { url, isCurrent, error, pushedAt } = mirror;
  return (
    <div className="flex flex-wrap items-center gap-3">
      <span className="min-w-0 font-medium wrap-anywhere">{url}</span>
      <Badge tone={isCurrent ? 'success' : error ? 'danger' : 'warning'}>
        {isCurrent ? 'Up to date' : 'Behind'}
      </Badge>
      {pushedAt && <RelativeTime date={pushedAt} className="text-muted" />}
      <ConfirmButton
        button={{ className: 'ml-auto', variant: 'secondary', children: 'Stop mirroring' }}
        title="Stop mirroring?"
        consequence="Releases are no longer pushed, and the credentials are forgotten. The remote keeps what it has."
        confirmLabel="Stop mirroring"
        onConfirm={() => remove.mutateAsync({ space })}
      />
      {error && (
        <p className="w-full text-danger wrap-anywhere">
          <CodeText>{error}</CodeText>
        </p>
      )}
    </div>
  );
}

export function MirrorSection({ space }: { space: string }): ReactNode {
  const query = useQuery(useTRPC().mirror.get.queryOptions({ space }));
  return (
    <Section title="Git mirror" description="Main is pushed to a remote after each release.">
      <Card>
        <QueryBoundary query={query}>
          {(mirror) =>
            mirror ? <MirrorStatus space={space} mirror={mirror} /> : <MirrorForm space={space} />
          }
        </QueryBoundary>
      </Card>
    </Section>
  );
}

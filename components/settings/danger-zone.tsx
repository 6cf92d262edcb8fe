'use client';

import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC, useTRPCClient } from '@/components/api';
import { routes } from '@/components/routes';
import { Card, ConfirmButton, Field, Input, Section } from '@/components/ui';

function Row(props: { title: string; effect: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex items-center gap-4 px-4 py-3">
      <div className="min-w-0 flex-1">
        <h3 className="font-medium">{props.title}</h3>
        <p className="text-muted">{props.effect}</p>
      </div>
      {props.children}
    </div>
  );
}

// Renaming and deleting load a new page, since all that this one holds is under the old name.

function Rename({ space }: { space: string }): ReactNode {
  const { spaces } = useTRPCClient();
  const [typed, setTyped] = useState(space);
  const name = typed.trim();
  const effect = 'Links and scripts that use the old name stop working. Names in the stores stay.';
  return (
    <Row title="Rename this Space" effect={effect}>
      <ConfirmButton
        button={{ variant: 'secondary', children: 'Rename' }}
        title={`Rename ${space}`}
        consequence={effect}
        confirmLabel="Rename Space"
        variant="primary"
        disabled={!name || name === space}
        onConfirm={async () => {
          await spaces.update.mutate({ space, name });
          location.replace(routes.settings(name));
        }}
      >
        <Field label="New name">
          <Input value={typed} onChange={(event) => setTyped(event.target.value)} />
        </Field>
      </ConfirmButton>
    </Row>
  );
}

function Archive({ space, archived }: { space: string; archived: boolean }): ReactNode {
  const archive = useMutation(useTRPC().spaces.archive.mutationOptions());
  const verb = archived ? 'Restore' : 'Archive';
  const effect = archived
    ? 'Its members can commit, merge and write data again.'
    : 'It becomes read-only for everyone, until an admin restores it. Nothing is lost.';
  return (
    <Row title={`${verb} this Space`} effect={effect}>
      <ConfirmButton
        button={{ variant: 'secondary', children: verb }}
        title={`${verb} ${space}?`}
        consequence={effect}
        confirmLabel={`${verb} Space`}
        variant="primary"
        onConfirm={() => archive.mutateAsync({ space, archived: !archived })}
      />
    </Row>
  );
}

function Delete({ space }: { space: string }): ReactNode {
  const { spaces } = useTRPCClient();
  const effect =
    'Its schema, history, proposals and data are deleted for good. The audit log stays.';
  return (
    <Row title="Delete this Space" effect={effect}>
      <ConfirmButton
        button={{ children: 'Delete' }}
        title={`Delete ${space}?`}
        consequence={effect}
        confirmLabel="Delete Space"
        typeToConfirm={space}
        onConfirm={async () => {
          await spaces.delete.mutate({ space, confirm: space });
          location.replace(routes.home());
        }}
      />
    </Row>
  );
}

export function DangerZone({ space, archived }: { space: string; archived: boolean }): ReactNode {
  return (
    <Section title="Rename, archive or delete">
      <Card flush className="divide-y">
        <Rename space={space} />
        <Archive space={space} archived={archived} />
        <Delete space={space} />
      </Card>
    </Section>
  );
}

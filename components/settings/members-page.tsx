'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { Eye, Pencil, UserPlus, X } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { useCan } from '@/components/shell';
import {
  Badge,
  Button,
  Code,
  ConfirmDialog,
  IconButton,
  PageHeader,
  QueryBoundary,
  useRouteParam,
} from '@/components/ui';
import { GrantDialog } from './grant-dialog';
import { GRANTS } from './grants';
import { PeopleTable } from './people-table';

type Member = ApiOutputs['members']['list'][number];
type GrantLineProps = Member['grants'][number] & { email: string; canManage: boolean };

function GrantLine({ email, role, path, canManage }: GrantLineProps): ReactNode {
  const space = useRouteParam('space');
  const remove = useMutation(useTRPC().members.remove.mutationOptions());
  const [dialog, setDialog] = useState<'change' | 'revoke'>();
  const close = (): void => setDialog(undefined);
  const isClearance = role === 'clearance';
  const subject = `${role}${path && ` on ${path}`} of ${email}`;
  return (
    <li className="flex min-h-7 items-center gap-1">
      <span className="flex-1 text-muted">
        <Badge tone={isClearance ? 'warning' : 'neutral'} icon={isClearance ? Eye : undefined}>
          {GRANTS[role].label}
        </Badge>
        {path && (
          <>
            {' '}
            on <Code>{path}</Code>
          </>
        )}
      </span>
      {canManage && !isClearance && (
        <IconButton
          size="sm"
          icon={Pencil}
          label={`Change ${subject}`}
          onClick={() => setDialog('change')}
        />
      )}
      {canManage && (
        <IconButton
          size="sm"
          icon={X}
          label={`Revoke ${subject}`}
          onClick={() => setDialog('revoke')}
        />
      )}
      {dialog === 'change' && <GrantDialog existing={{ email, role, path }} onClose={close} />}
      <ConfirmDialog
        open={dialog === 'revoke'}
        onOpenChange={close}
        title={`Revoke ${subject}?`}
        consequence="It ends at once, for their tokens too. With no role left, they no longer see a private Space."
        confirmLabel="Revoke"
        onConfirm={() => remove.mutateAsync({ space, email, role, path })}
      />
    </li>
  );
}

export function MembersPage(): ReactNode {
  const space = useRouteParam('space');
  const members = useQuery(useTRPC().members.list.queryOptions({ space }));
  const canManage = useCan(space)('member.manage');
  const [isAdding, setAdding] = useState(false);

  const grantsOf = ({ email, grants }: Member): ReactNode => (
    <ul>
      {grants.map((grant) => (
        <GrantLine
          key={`${grant.role}/${grant.path}`}
          email={email}
          canManage={canManage}
          {...grant}
        />
      ))}
    </ul>
  );
  const addButton = (
    <Button variant="primary" icon={UserPlus} onClick={() => setAdding(true)}>
      Add member
    </Button>
  );
  return (
    <>
      <PageHeader
        title="Members"
        description="A role on a folder or Ontology holds for all below it. Every member can read the whole Space."
        actions={canManage && addButton}
      />
      <QueryBoundary query={members}>
        {(people) => (
          <PeopleTable
            label="Members"
            people={people}
            columns={[{ header: 'Access', cell: grantsOf }]}
          />
        )}
      </QueryBoundary>
      {isAdding && <GrantDialog onClose={() => setAdding(false)} />}
    </>
  );
}

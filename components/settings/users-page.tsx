'use client';

import { useQuery } from '@tanstack/react-query';
import { ShieldCheck, UserPlus } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Badge, Button, PageHeader, QueryBoundary, RelativeTime } from '@/components/ui';
import type { Column } from '@/components/ui';
import { InviteDialog } from './invite-dialog';
import { PeopleTable } from './people-table';
import { UserActions } from './user-actions';
import type { User } from './user-actions';

const COLUMNS: Column<User>[] = [
  {
    header: 'Role',
    cell: ({ isAdmin }) =>
      isAdmin ? (
        <Badge tone="accent" icon={ShieldCheck}>
          Admin
        </Badge>
      ) : (
        <span className="text-muted">Member</span>
      ),
  },
  {
    header: 'Added',
    className: 'max-sm:hidden',
    cell: ({ createdAt }) => <RelativeTime date={createdAt} className="text-muted" />,
  },
  { header: 'Actions', hideHeader: true, align: 'right', cell: (row) => <UserActions {...row} /> },
];

export function UsersPage(): ReactNode {
  const users = useQuery(useTRPC().users.list.queryOptions());
  const [isInviting, setInviting] = useState(false);
  return (
    <>
      <PageHeader
        title="People"
        description="Everyone with an account. Roles are granted in each Space’s settings."
        actions={
          <Button variant="primary" icon={UserPlus} onClick={() => setInviting(true)}>
            Invite
          </Button>
        }
      />
      <QueryBoundary query={users}>
        {(people) => <PeopleTable label="People" people={people} columns={COLUMNS} />}
      </QueryBoundary>
      {isInviting && <InviteDialog onClose={() => setInviting(false)} />}
    </>
  );
}

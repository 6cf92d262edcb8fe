'use client';

import { useState } from 'react';
import type { ReactNode } from 'react';
import { Avatar, Badge, EmptyState, SearchInput, Table } from '@/components/ui';
import type { Column } from '@/components/ui';

interface Person {
  name: string;
  email: string;
  status: 'active' | 'invited' | 'disabled' | 'sample';
}

const STATUS_BADGES = {
  active: null,
  invited: <Badge tone="warning">Invited</Badge>,
  disabled: <Badge tone="danger">Disabled</Badge>,
  sample: <Badge tone="info">Sample</Badge>,
};

/** A longer list gets a filter. */
const FEW = 8;

function PersonCell({ name, email, status }: Person): ReactNode {
  return (
    <div className="flex min-w-40 items-center gap-2.5">
      <Avatar name={name} size="md" />
      <div className="min-w-0 wrap-anywhere">
        <p className="flex flex-wrap items-center gap-x-2 font-medium">
          {name} {STATUS_BADGES[status]}
        </p>
        <p className="text-xs text-muted">{email}</p>
      </div>
    </div>
  );
}

interface PeopleTableProps<Row> {
  label: string;
  people: Row[];
  /** Those after the person's own. */
  columns: Column<Row>[];
}

export function PeopleTable<Row extends Person>(props: PeopleTableProps<Row>): ReactNode {
  const { label, people, columns } = props;
  const [filter, setFilter] = useState('');
  const wanted = filter.trim().toLowerCase();
  return (
    <div className="flex flex-col gap-3">
      {(people.length > FEW || filter) && (
        <SearchInput
          label="Filter by name or email"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
      )}
      <Table
        label={label}
        columns={[{ header: 'Person', cell: (row) => <PersonCell {...row} /> }, ...columns]}
        rows={people.filter(({ name, email }) => `${name} ${email}`.toLowerCase().includes(wanted))}
        rowKey={({ email }) => email}
        empty={<EmptyState title="Nobody matches" />}
      />
    </div>
  );
}

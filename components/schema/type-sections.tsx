import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ApiOutputs } from '@/components/api';
import { Badge, Section, Table } from '@/components/ui';
import type { Column } from '@/components/ui';
import { KIND_LABELS } from '@/core/model';
import { ElementLink, ElementLinks } from './element-link';

export type Details = ApiOutputs['schema']['element'];
type Props = { element: Details };
type Property = NonNullable<Details['properties']>[number];

const NAME = 'font-mono text-[13px]';

interface ListingProps<Row> {
  title: string;
  rows: Row[];
  columns: Column<Row>[];
  /** Without it, a listing of no rows is left out. */
  empty?: string | false;
}

function Listing<Row>({ title, rows, columns, empty }: ListingProps<Row>): ReactNode {
  if (rows.length === 0 && !empty) return null;
  return (
    <Section title={title}>
      <Table
        label={title}
        rows={rows}
        columns={columns}
        rowKey={(_, index) => index}
        empty={<p className="px-4 py-3 text-muted">{empty}</p>}
      />
    </Section>
  );
}

/** A column only where something is inherited. */
function inheritance<Row extends { inheritedFrom?: string }>(rows: Row[]): Column<Row>[] {
  if (!rows.some((row) => row.inheritedFrom)) return [];
  return [
    {
      header: 'Inherited from',
      cell: (row) => row.inheritedFrom && <ElementLink name={row.inheritedFrom} />,
    },
  ];
}

function PropertyName({
  name,
  isKey,
  isShared,
  sensitivity,
  deprecated,
  description,
}: Property): ReactNode {
  return (
    <>
      <span className="flex flex-wrap items-center gap-x-2">
        {isShared ? (
          <ElementLink name={name} kind="sharedProperty" />
        ) : (
          <span className={NAME}>{name}</span>
        )}
        {isKey && <Badge icon={KeyRound}>key</Badge>}
        {sensitivity && sensitivity !== 'public' && <Badge tone="info">{sensitivity}</Badge>}
        {deprecated && <Badge tone="warning">deprecated</Badge>}
      </span>
      {description && <span className="text-xs text-muted">{description}</span>}
    </>
  );
}

export function Properties({ element: { properties } }: Props): ReactNode {
  if (!properties) return null;
  const columns: Column<Property>[] = [
    { header: 'Name', className: 'sm:min-w-56', cell: (row) => <PropertyName {...row} /> },
    { header: 'Type', cell: (row) => <span className={NAME}>{row.type}</span> },
    {
      header: 'Rules',
      cell: (row) => (
        <span className="text-muted wrap-anywhere">{row.facts.join(' · ') || 'optional'}</span>
      ),
    },
    ...inheritance(properties),
  ];
  return (
    <Listing title="Properties" rows={properties} columns={columns} empty="It has no properties." />
  );
}

export function Roles({ element: { roles } }: Props): ReactNode {
  const columns: Column<(typeof roles)[number]>[] = [
    { header: 'Name', cell: (row) => <span className={NAME}>{row.name}</span> },
    { header: 'Played by', cell: (row) => <ElementLinks names={row.players} /> },
    { header: 'Players in a link', cell: (row) => row.cardinality },
    ...inheritance(roles),
  ];
  return <Listing title="Roles" rows={roles} columns={columns} />;
}

export function Links({ element: { links, kind } }: Props): ReactNode {
  const columns: Column<(typeof links)[number]>[] = [
    { header: 'Link type', cell: (row) => <ElementLink name={row.link} /> },
    { header: 'As', cell: (row) => <span className={NAME}>{row.role}</span> },
    { header: 'With', cell: (row) => <ElementLinks names={row.others} /> },
    { header: 'How many', cell: (row) => (row.cardinality === '0..' ? 'any' : row.cardinality) },
    ...inheritance(links),
  ];
  return (
    <Listing
      title="Links"
      rows={links}
      columns={columns}
      empty={kind === 'objectType' && 'It takes part in no link.'}
    />
  );
}

export function Users({ element: { users, kind } }: Props): ReactNode {
  type User = (typeof users)[number];
  const name: Column<User> = {
    header: 'Name',
    cell: (row) => <ElementLink name={row.name} kind={row.kind} />,
  };
  const description: Column<User> = {
    header: 'Description',
    cell: (row) => <span className="text-muted">{row.description}</span>,
  };
  const isObject = kind === 'objectType';
  return (
    <>
      <Listing
        title="Actions"
        rows={users.filter((user) => user.kind === 'actionType')}
        columns={[name, description]}
        empty={isObject && 'No action works on it.'}
      />
      <Listing
        title="Consumers"
        rows={users.filter((user) => user.kind === 'consumer')}
        columns={[name, { header: 'Owner', cell: (row) => row.owner }, description]}
        empty={isObject && 'No registered application relies on it.'}
      />
      <Listing
        title="Used by"
        rows={users.filter((user) => user.kind !== 'actionType' && user.kind !== 'consumer')}
        columns={[name, { header: 'Kind', cell: (row) => KIND_LABELS[row.kind] }, description]}
      />
    </>
  );
}

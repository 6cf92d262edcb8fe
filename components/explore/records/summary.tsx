import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { EmptyState, Field, QueryBoundary, Select, Table, useUrlState } from '@/components/ui';
import type { Column } from '@/components/ui';
import { aggregatesFor } from '@/core/objects';
import type { Aggregate, Filter, Metric } from '@/core/objects';
import { useSource } from '../source';
import type { Property, Shape } from '../source';

type Group = ApiOutputs['objects']['aggregate']['groups'][number];

const HEADERS: Record<Aggregate, string> = {
  count: 'Values',
  distinct: 'Distinct',
  sum: 'Sum',
  avg: 'Mean',
  min: 'Least',
  max: 'Greatest',
};

interface ChoiceProps {
  label: string;
  properties: Property[];
  value?: string;
  onChange(name: string): void;
}

function PropertyChoice({ label, properties, value = '', onChange }: ChoiceProps): ReactNode {
  return (
    <Field label={label} className="w-52">
      <Select value={value} onChange={({ target }) => onChange(target.value)}>
        <option value="">Nothing</option>
        {properties.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </Select>
    </Field>
  );
}

function columnsOf(by: Property | undefined, metrics: Metric[], largest: number): Column<Group>[] {
  const share: Column<Group> = {
    header: 'Share',
    hideHeader: true,
    className: 'w-1/4',
    cell: ({ count }) => (
      <div
        className="h-2 min-w-px rounded-full bg-accent-solid"
        style={{ width: `${(100 * count) / largest}%` }}
      />
    ),
  };
  const key: Column<Group> = {
    header: `By ${by?.name}`,
    className: 'max-w-72 truncate',
    cell: ({ key: [value] }) => value ?? <span className="text-muted">No value</span>,
  };
  const count: Column<Group> = {
    header: 'Records',
    align: 'right',
    cell: (group) => group.count.toLocaleString('en'),
  };
  return [
    ...(by ? [key, count, share] : [count]),
    ...metrics.map(({ aggregate }, at): Column<Group> => ({
      header: HEADERS[aggregate],
      align: 'right',
      className: 'max-w-56 truncate',
      cell: ({ values }) => values[at] ?? '–',
    })),
  ];
}

export function Summary({ shape, filters }: { shape: Shape; filters: Filter[] }): ReactNode {
  const [groupName, setGroup] = useUrlState('by');
  const [measureName, setMeasure] = useUrlState('of');
  const properties = shape.properties.filter(({ masked }) => !masked);
  const [by, measured] = [groupName, measureName].map((name) =>
    properties.find((property) => property.name === name),
  );
  const metrics = measured
    ? aggregatesFor(measured.base).map((aggregate) => ({ aggregate, property: measured.name }))
    : [];
  const input = {
    ...useSource(),
    type: shape.name,
    filters,
    groupBy: by ? [by.name] : [],
    metrics,
  };
  const query = useQuery(useTRPC().objects.aggregate.queryOptions(input));
  return (
    <>
      <div className="flex flex-wrap gap-4">
        <PropertyChoice
          label="Group by"
          properties={properties}
          value={by?.name}
          onChange={setGroup}
        />
        <PropertyChoice
          label="Measure"
          properties={properties}
          value={measured?.name}
          onChange={setMeasure}
        />
      </div>
      <QueryBoundary query={query}>
        {({ groups, truncated }) => (
          <>
            <Table
              label={`Summary of ${shape.name}`}
              columns={columnsOf(by, metrics, groups[0]?.count ?? 1)}
              rows={groups}
              rowKey={(_, at) => at}
              empty={<EmptyState title="There are no records to group" />}
            />
            {truncated && (
              <p className="text-muted">These are the {groups.length} largest groups.</p>
            )}
          </>
        )}
      </QueryBoundary>
    </>
  );
}

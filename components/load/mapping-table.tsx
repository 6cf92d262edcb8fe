import type { ReactNode } from 'react';
import { Badge, Input, Select, Table } from '@/components/ui';
import type { Column } from '@/components/ui';
import type { ColumnRule } from '@/core/loading';
import type { Preview } from './types';

interface CellProps {
  /** What the column fills. */
  name: string;
  rule: ColumnRule | undefined;
  onChange(part: Partial<ColumnRule>): void;
}

export function MemberName({ name, required }: { name: string; required: boolean }): ReactNode {
  return (
    <span className="flex items-center gap-2 font-mono text-xs">
      {name}
      {required && <Badge className="font-sans">required</Badge>}
    </span>
  );
}

export function ColumnSelect({
  name,
  rule,
  columns,
  onChange,
}: CellProps & { columns: string[] }): ReactNode {
  return (
    <Select
      aria-label={`Column for ${name}`}
      className="w-full"
      value={rule?.column ?? ''}
      onChange={({ target }) => onChange({ column: target.value })}
    >
      <option value="">None</option>
      {[...new Set([...columns, rule?.column ?? []].flat())].map((column) => (
        <option key={column} value={column}>
          {column}
        </option>
      ))}
    </Select>
  );
}

export function SeparatorInput({ name, rule, onChange }: CellProps): ReactNode {
  const separator = rule?.separator ?? '';
  return (
    <Input
      key={separator}
      aria-label={`List separator for ${name}`}
      className="w-20"
      disabled={!rule}
      defaultValue={separator}
      onBlur={({ target: { value } }) =>
        value !== separator && onChange({ separator: value || undefined })
      }
    />
  );
}

interface MappingTableProps {
  preview: Preview;
  rules: ColumnRule[];
  onChange(rules: ColumnRule[]): void;
}

export function MappingTable({ preview, rules, onChange }: MappingTableProps): ReactNode {
  const { properties } = preview;
  const cellOf = (name: string): CellProps => {
    const rule = rules.find(({ property }) => property === name);
    const others = rules.filter((other) => other !== rule);
    return {
      name,
      rule,
      onChange: (part) =>
        onChange(
          [...others, { property: name, column: '', ...rule, ...part }].filter(
            ({ column }) => column,
          ),
        ),
    };
  };
  const columns: Column<Preview['properties'][number]>[] = [
    { header: 'Property', className: 'w-1/4', cell: (property) => <MemberName {...property} /> },
    {
      header: 'Type',
      className: 'w-1/4 text-muted',
      cell: ({ base, many }) => (many ? `list of ${base}` : base),
    },
    {
      header: 'Column',
      className: 'w-1/3',
      cell: ({ name }) => <ColumnSelect columns={preview.columns} {...cellOf(name)} />,
    },
    {
      header: 'Split at',
      hideHeader: !properties.some(({ many }) => many),
      cell: ({ name, many }) => many && <SeparatorInput {...cellOf(name)} />,
    },
  ];
  if (properties.length === 0) return null;
  return (
    <Table label="Properties" columns={columns} rows={properties} rowKey={({ name }) => name} />
  );
}

import { useState } from 'react';
import type { ReactNode } from 'react';
import { Select, Table } from '@/components/ui';
import type { Column } from '@/components/ui';
import type { ColumnRule, PlayerRule } from '@/core/loading';
import { ColumnSelect, MemberName, SeparatorInput } from './mapping-table';
import type { Preview } from './types';

/** One column that helps to find a role's players. */
interface Line {
  role: Preview['roles'][number];
  type: string;
  rule: ColumnRule;
}

interface PlayerTableProps {
  preview: Preview;
  players: PlayerRule[];
  onChange(players: PlayerRule[]): void;
}

/** A role's columns, then a free line where it has none, or may take more. */
function linesOf({ roles }: Preview, players: PlayerRule[], pending: Map<string, Line>): Line[] {
  return roles.flatMap((role) => {
    const own = players
      .filter((player) => player.role === role.name)
      .flatMap(({ type, by }) => by.map((rule) => ({ role, type, rule })));
    const { type = '', property = '' } = role.finders[0] ?? {};
    const free = pending.get(role.name) ?? { role, type, rule: { property, column: '' } };
    return own.length === 0 || role.takesMoreColumns ? [...own, free] : own;
  });
}

export function PlayerTable({ preview, players, onChange }: PlayerTableProps): ReactNode {
  const [pending, setPending] = useState(new Map<string, Line>());
  const lines = linesOf(preview, players, pending);

  function change(line: Line, part: Partial<ColumnRule>, type = line.type): void {
    const changed = { ...line, type, rule: { ...line.rule, ...part } };
    if (!line.rule.column && !changed.rule.column)
      return setPending(new Map(pending).set(line.role.name, changed));
    const filled = lines
      .map((other) => (other === line ? changed : other))
      .filter(({ rule }) => rule.column);
    onChange(filled.map((own) => ({ role: own.role.name, type: own.type, by: [own.rule] })));
  }
  const cellOf = (line: Line): Parameters<typeof SeparatorInput>[0] => ({
    name: line.role.name,
    rule: line.rule.column ? line.rule : undefined,
    onChange: (part) => change(line, part),
  });
  const finder = (line: Line): ReactNode => (
    <Select
      aria-label={`Find ${line.role.name} by`}
      className="w-full"
      value={`${line.type} ${line.rule.property}`}
      onChange={({ target }) => {
        const [type, property] = target.value.split(' ');
        change(line, { property }, type);
      }}
    >
      {line.role.finders.map(({ type, property }) => (
        <option key={`${type} ${property}`} value={`${type} ${property}`}>
          {type}.{property}
        </option>
      ))}
    </Select>
  );
  const columns: Column<Line>[] = [
    { header: 'Role', className: 'w-1/4', cell: ({ role }) => <MemberName {...role} /> },
    { header: 'Found by', className: 'w-1/4', cell: finder },
    {
      header: 'Column',
      className: 'w-1/3',
      cell: (line) => <ColumnSelect columns={preview.columns} {...cellOf(line)} />,
    },
    { header: 'Split at', cell: (line) => <SeparatorInput {...cellOf(line)} /> },
  ];
  if (lines.length === 0) return null;
  return <Table label="Roles" columns={columns} rows={lines} rowKey={(_, at) => at} />;
}

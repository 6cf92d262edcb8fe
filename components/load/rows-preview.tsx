import type { ReactNode } from 'react';
import { Section, Table } from '@/components/ui';
import type { Column } from '@/components/ui';
import type { Preview } from './types';

type Row = Preview['rows'][number];

export function RowsPreview({ preview: { columns, rows } }: { preview: Preview }): ReactNode {
  // The space keeps these headers apart from a column of the file that has the same name.
  const line: Column<Row> = {
    header: 'Line ',
    cell: (row) => row.line,
    className: 'w-0 text-muted',
  };
  const problem: Column<Row> = {
    header: 'Problem ',
    cell: ({ fault }) => <span className="text-danger">{fault?.cause}</span>,
    className: 'min-w-64',
  };
  const cells = columns.map((header, at): Column<Row> => ({
    header,
    className: 'max-w-64 truncate',
    cell: (row) => (
      <span className={row.fault?.column === header ? 'text-danger' : undefined}>
        {row.cells[at]}
      </span>
    ),
  }));
  const shown = [line, ...cells, ...(rows.some(({ fault }) => fault) ? [problem] : [])];
  return (
    <Section title="First rows">
      <Table label="First rows" columns={shown} rows={rows} rowKey={(_, at) => at} />
    </Section>
  );
}

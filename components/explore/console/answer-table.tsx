import type { ReactNode } from 'react';
import { countOf, EmptyState, Table } from '@/components/ui';
import type { Answer } from './use-console';

interface Entity {
  kind?: unknown;
  labels?: string[];
  type?: string;
  properties?: object;
}

/** Nodes and edges are shown as Cypher writes them. */
function cellText(value: unknown): string {
  if (typeof value === 'string') return value;
  const { kind, labels, type, properties } = (value ?? {}) as Entity;
  if (kind === 'node' && Array.isArray(labels))
    return `(:${labels.join(':')} ${JSON.stringify(properties)})`;
  if (kind === 'edge' && properties) return `[:${type} ${JSON.stringify(properties)}]`;
  return JSON.stringify(value ?? null);
}

export function AnswerTable({
  answer: { columns, rows, truncated, milliseconds },
}: {
  answer: Answer;
}): ReactNode {
  return (
    <div className="flex flex-col gap-2">
      <p role="status" className="text-muted">
        {countOf(rows.length, 'row')}
        {milliseconds !== undefined && ` in ${milliseconds.toFixed(1)} ms`}.
        {truncated && ' The answer is longer than the console shows.'}
      </p>
      <Table
        label="Answer"
        rows={rows}
        rowKey={(_, at) => at}
        columns={columns.map((header, at) => ({
          header,
          className: 'align-top',
          cell: (row: unknown[]) => (
            <div className="max-h-32 max-w-2xl overflow-hidden font-mono text-xs break-words">
              {cellText(row[at])}
            </div>
          ),
        }))}
        empty={
          <EmptyState
            title={truncated ? 'The first row is too large to show' : 'Nothing matches'}
          />
        }
      />
    </div>
  );
}

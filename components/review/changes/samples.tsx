import type { ReactNode } from 'react';
import { CodeText, Table } from '@/components/ui';
import type { Column } from '@/components/ui';
import type { Violation } from '../types';

type Sample = Violation['samples'][number];

function valueOf({ properties, masked }: Sample, name: string): ReactNode {
  const value = Object.hasOwn(properties, name) ? properties[name] : undefined;
  if (masked.includes(name)) return <span className="text-muted italic">masked</span>;
  if (value === undefined || value === null) return <span className="text-muted">none</span>;
  return <span className="font-mono text-xs">{[value].flat().join(', ')}</span>;
}

export function Samples({ violation }: { violation: Violation }): ReactNode {
  const { message, samples, store } = violation;
  const names = [...new Set(samples.flatMap(({ properties }) => Object.keys(properties)))];
  const columns: Column<Sample>[] = [
    { header: 'Type', cell: ({ type }) => type },
    ...names.map((name) => ({ header: name, cell: (sample: Sample) => valueOf(sample, name) })),
  ];
  if (names.length === 0) columns.push({ header: 'Id', cell: ({ id }) => id });
  return (
    <div className="space-y-1.5">
      <p>
        <CodeText>{message}</CodeText> <span className="text-muted">({store})</span>
      </p>
      {samples.length > 0 && (
        <Table
          label="Sample records"
          columns={columns}
          rows={samples}
          rowKey={(_, index) => index}
        />
      )}
    </div>
  );
}

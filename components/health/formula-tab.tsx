import type { ReactNode } from 'react';
import { Table } from '@/components/ui';
import type { Column } from '@/components/ui';
import { CRITERIA, DIMENSIONS, WINDOW_DAYS } from '@/core/health/dimensions';
import type { Dimension, Health } from './types';

function meanOf({ criteria, score }: Dimension): string {
  if (score === null) return 'Left out';
  const shares = criteria.map(({ met, total }) => `${met}/${total}`).join(' + ');
  return `100 × (${shares}) ÷ ${criteria.length} = ${score}`;
}

const COLUMNS: Column<Dimension>[] = [
  { header: 'Dimension', cell: (row) => DIMENSIONS.find(({ name }) => name === row.name)?.label },
  { header: 'Weight', align: 'right', cell: ({ weight }) => weight },
  {
    header: 'Its shares: how many…',
    cell: ({ name }) =>
      Object.values(CRITERIA)
        .flatMap(({ dimension, label }) => (dimension === name ? label : []))
        .join('; '),
  },
  { header: 'Here', className: 'font-mono text-xs', cell: meanOf },
];

export function FormulaTab({ health }: { health: Health }): ReactNode {
  const measured = health.dimensions.filter(({ score }) => score !== null);
  const terms = measured.map(({ weight, score }) => `${weight} × ${score}`).join(' + ');
  const weights = measured.reduce((sum, { weight }) => sum + weight, 0);
  return (
    <div className="space-y-4">
      <p className="max-w-3xl">
        A dimension is the mean of its shares, and the score is the weighted mean of the dimensions.
        What has nothing to measure is left out of both. Releases and use count for {WINDOW_DAYS}{' '}
        days. The points of all findings add up to what is missing from 100.
      </p>
      <Table label="Formula" columns={COLUMNS} rows={health.dimensions} rowKey={(d) => d.name} />
      {weights > 0 && (
        <p className="font-mono text-xs">{`(${terms}) ÷ ${weights} ≈ ${health.score}`}</p>
      )}
    </div>
  );
}

import type { ReactNode } from 'react';
import { Code, EmptyState } from '@/components/ui';
import { scoreColumns, SortedTable } from './sorted-table';
import type { SortedColumn } from './sorted-table';
import type { Health } from './types';

const COLUMNS: SortedColumn<Health['ontologies'][number]>[] = [
  { header: 'Ontology', sortBy: (row) => row.name, cell: (row) => row.name },
  ...scoreColumns(),
];

export function OntologiesTab({ ontologies }: Pick<Health, 'ontologies'>): ReactNode {
  const empty = (
    <EmptyState title="This Space has no Ontologies">
      Put an <Code>ontology.yaml</Code> in a folder, and the folder gets a score of its own.
    </EmptyState>
  );
  return <SortedTable label="Ontologies" columns={COLUMNS} rows={ontologies} empty={empty} />;
}

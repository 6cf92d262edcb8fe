'use client';

import dynamic from 'next/dynamic';
import { Spinner } from '@/components/ui';

/** React Flow is fetched only when a graph is shown. Fills its parent, which needs a height. */
export const SchemaGraph = dynamic(async () => (await import('./schema-graph')).SchemaGraph, {
  ssr: false,
  loading: () => (
    <div className="grid size-full place-items-center">
      <Spinner label="Loading the graph" />
    </div>
  ),
});

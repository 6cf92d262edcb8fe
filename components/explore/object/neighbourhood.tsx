import { useQueries } from '@tanstack/react-query';
import { RotateCcw } from 'lucide-react';
import dynamic from 'next/dynamic';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Banner, Card, FormError, IconButton, Spinner } from '@/components/ui';
import { useSource } from '../source';
import type { Item } from '../source';
import { ObjectLink } from '../values';
import { drawNeighbourhood } from './drawing';
import type { Spot } from './drawing';

const LINKS_AT_ONCE = 25;

const Canvas = dynamic(async () => (await import('./canvas')).Canvas, { ssr: false });

export function Neighbourhood({ item }: { item: Item }): ReactNode {
  const [source, trpc] = [useSource(), useTRPC()];
  const [opened, setOpened] = useState<Spot[]>([item]);
  const [selected, setSelected] = useState<Spot>(item);
  const queries = useQueries({
    queries: opened.map(({ type, id }) =>
      trpc.objects.neighbourhood.queryOptions({ ...source, type, id, limit: LINKS_AT_ONCE }),
    ),
  });
  const drawing = drawNeighbourhood(
    item,
    queries.flatMap(({ data }) => data?.links ?? []),
  );
  const chosen = queries[opened.findIndex(({ id }) => id === selected.id)];

  function expand(spot: Spot): void {
    setSelected(spot);
    if (!opened.some(({ id }) => id === spot.id)) setOpened([...opened, spot]);
  }

  function reset(): void {
    setOpened([item]);
    setSelected(item);
  }

  const actions = (
    <>
      {chosen?.isPending && <Spinner />}
      {selected.id === item.id ? (
        <span className="text-xs text-muted">Choose a record to add its links.</span>
      ) : (
        <ObjectLink to={selected}>Open {selected.title}</ObjectLink>
      )}
      <IconButton
        size="sm"
        icon={RotateCcw}
        label="Start again"
        disabled={opened.length === 1}
        onClick={reset}
      />
    </>
  );
  return (
    <Card flush title={<h2>Neighbourhood</h2>} actions={actions}>
      <FormError error={chosen?.error} />
      {chosen?.data?.truncated && (
        <Banner flush tone="neutral">
          Only the first {LINKS_AT_ONCE} links of {selected.title} are drawn. Its page lists them
          all.
        </Banner>
      )}
      <div className="h-112">
        <Canvas
          drawing={drawing}
          selected={selected.id}
          opened={opened.map(({ id }) => id)}
          onChoose={expand}
        />
      </div>
    </Card>
  );
}

'use client';

import type { ReactNode } from 'react';
import { Code, Radio, Table } from '@/components/ui';
import { sideTaken } from '@/core/merge/resolutions';
import type { Clash, Conflict, Resolution, Side } from '@/core/merge';

interface ClashTableProps {
  conflict: Conflict;
  resolution?: Resolution;
  onChoose(resolution: Resolution): void;
}

function Value({ text }: { text: string | null }): ReactNode {
  if (text === null) return <span className="text-muted">not set</span>;
  return <span className="line-clamp-3 wrap-anywhere">{text}</span>;
}

/** The first choice goes for every row, until a row is given to the other side. */
function choosing(resolution: Resolution | undefined, facet: string, side: Side): Resolution {
  if (!resolution || 'text' in resolution) return { take: side };
  const except = (resolution.except ?? []).filter((other) => other !== facet);
  return { take: resolution.take, except: side === resolution.take ? except : [...except, facet] };
}

/** Each facet on which the sides disagree. Where there are several, each can go its own way. */
export function ClashTable({ conflict, resolution, onChoose }: ClashTableProps): ReactNode {
  const canMix = conflict.clashes.length > 1 && conflict.kind !== 'invalid';
  const cellFor =
    (side: Side) =>
    (clash: Clash): ReactNode =>
      canMix ? (
        <Radio
          name={`${conflict.id} ${clash.facet}`}
          label={<Value text={clash[side]} />}
          checked={sideTaken(resolution, clash.facet) === side}
          onChange={() => onChoose(choosing(resolution, clash.facet, side))}
        />
      ) : (
        <Value text={clash[side]} />
      );
  return (
    <Table
      label={`Where the sides differ on ${conflict.path}`}
      rows={conflict.clashes}
      rowKey={({ facet }) => facet}
      columns={[
        { header: 'What', cell: ({ facet }) => <Code>{facet}</Code>, className: 'w-1/4' },
        { header: 'Before', cell: ({ base }) => <Value text={base} />, className: 'w-1/4' },
        { header: 'Mine', cell: cellFor('ours'), className: 'w-1/4' },
        { header: 'Theirs', cell: cellFor('theirs'), className: 'w-1/4' },
      ]}
    />
  );
}

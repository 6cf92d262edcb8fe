import type { Node, NodeProps } from '@xyflow/react';
import { createContext, memo, use } from 'react';
import type { ReactNode } from 'react';
import type { Card } from '@/core/graph';
import { CardShape } from './card-shape';
import { LinkHandle } from './link-handle';
import { FONT } from './looks';

export type CardNode = Node<{ card: Card }, 'card'>;

/** Whether the view is too far out to read a card's rows. */
export const CollapsedContext = createContext(false);

function CardView({ data, width = 0, height = 0, selected }: NodeProps<CardNode>): ReactNode {
  const { id, kind } = data.card;
  const isLinkable = kind === 'objectType';
  return (
    <div className="group" data-linkable={isLinkable ? id : undefined}>
      <svg aria-hidden width={width} height={height} fontFamily={FONT} className="overflow-visible">
        <title>{[data.card.name, data.card.description].filter(Boolean).join('\n')}</title>
        <CardShape
          card={data.card}
          width={width}
          height={height}
          selected={selected}
          collapsed={use(CollapsedContext)}
        />
      </svg>
      {isLinkable && <LinkHandle from={id} selected={selected} />}
    </div>
  );
}

export const NODE_TYPES = {
  // A position is no concern of a card's content.
  card: memo(CardView, (a, b) => a.data.card === b.data.card && a.selected === b.selected),
};

import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { CLASS_LOOKS } from '@/components/ui';
import { CARD, CHANGE_SIGNS, changeLabel, largeTitle, textWidth, truncate } from '@/core/graph';
import type { Card, CardRow, Size } from '@/core/graph';
import { CARD_LOOKS, changeColour, paint } from './looks';

const INDENT = CARD.padding + 20;

interface CardShapeProps extends Size {
  card: Card;
  /** Shows the name alone, large enough to read from afar. */
  collapsed?: boolean;
  selected?: boolean;
}

export function CardShape(props: CardShapeProps): ReactNode {
  const { card, width, height, collapsed, selected } = props;
  const { radius, fill } = CARD_LOOKS[card.kind];
  const tone = card.change && changeColour(card.change);
  const header = CARD.header + (card.change ? CARD.row : 0);
  const frame = { width, height, rx: radius };
  return (
    <g fontStyle={card.abstract ? 'italic' : undefined} fill={paint('fg')}>
      {card.kind === 'group' && (
        <rect {...frame} x={5} y={5} fill={paint('subtle')} stroke={paint('line-strong')} />
      )}
      <rect {...frame} fill={paint(tone ? `${tone}-soft` : fill)} />
      {collapsed ? <Collapsed {...props} /> : <Details {...props} header={header} />}
      <rect
        {...frame}
        fill="none"
        stroke={paint(selected ? 'accent' : (tone ?? 'line-strong'))}
        strokeWidth={selected ? 3 : tone ? 2 : 1}
        strokeDasharray={card.abstract || card.kind === 'interface' ? '5 3' : undefined}
      />
    </g>
  );
}

function decorationOf(card: Card): string | undefined {
  return card.deprecated || card.change?.status === 'removed' ? 'line-through' : undefined;
}

/** The class of a change is still told in a word, and not by colour alone. */
function Collapsed(props: CardShapeProps): ReactNode {
  const { card, width, height } = props;
  if (!card.change) return <LargeTitle {...props} />;
  const { label, tone } = CLASS_LOOKS[card.change.class];
  return (
    <>
      <LargeTitle {...props} height={height - CARD.row} />
      <text x={width / 2} y={height - 8} textAnchor="middle" fontSize={17} fill={paint(tone)}>
        {label}
      </text>
    </>
  );
}

function LargeTitle({ card, width, height }: CardShapeProps): ReactNode {
  const sign = card.change ? CHANGE_SIGNS[card.change.status] : '';
  const { lines, fontSize } = largeTitle(sign + card.name, { width, height });
  return lines.map((line, index) => (
    <text
      key={index}
      x={width / 2}
      y={height / 2 + (index - (lines.length - 1) / 2) * fontSize * 1.1 + fontSize * 0.33}
      textAnchor="middle"
      fontSize={fontSize}
      fontWeight={600}
      textDecoration={decorationOf(card)}
    >
      {line}
    </text>
  ));
}

function Details({ card, width, height, header }: CardShapeProps & { header: number }): ReactNode {
  const { icon: Icon, radius } = CARD_LOOKS[card.kind];
  const corner = `a${radius} ${radius} 0 0 1 ${-radius}`;
  const body = `M0 ${header}H${width}V${height - radius}${corner} ${radius}H${radius}${corner} ${-radius}Z`;
  const rowTop = (index: number): number => header + 4 + index * CARD.row;
  return (
    <g fontSize={CARD.text}>
      {height > header && <path d={body} fill={paint('surface')} stroke={paint('line')} />}
      <Icon x={CARD.padding} y={9} size={16} color={paint('muted')} />
      <text
        x={INDENT}
        y={21.5}
        fontSize={CARD.title}
        fontWeight={600}
        textDecoration={decorationOf(card)}
      >
        {truncate(card.name, CARD.title, width - INDENT - CARD.padding)}
      </text>
      {card.change && (
        <text x={CARD.padding} y={CARD.header + 10} fill={paint(changeColour(card.change))}>
          {changeLabel(card.change)}
        </text>
      )}
      {card.rows.map((row, index) => (
        <Row key={row.name} row={row} top={rowTop(index)} width={width} />
      ))}
      {card.footer && (
        <text x={CARD.padding} y={rowTop(card.rows.length) + 14} fill={paint('muted')}>
          {card.footer}
        </text>
      )}
    </g>
  );
}

function Row({ row, top, width }: { row: CardRow; top: number; width: number }): ReactNode {
  const room = width - INDENT - CARD.padding;
  const spare = Math.max(room / 3, room - textWidth(`${row.name} `, CARD.text));
  const detail = truncate(row.detail, CARD.text, spare);
  const tone = row.change && changeColour(row.change);
  return (
    <g transform={`translate(0 ${top})`} fontStyle="normal" fill={tone && paint(tone)}>
      {row.change ? (
        <text x={CARD.padding + 4} y={14} fontWeight={700}>
          {CHANGE_SIGNS[row.change.status]}
        </text>
      ) : (
        row.key && (
          <g transform={`translate(${CARD.padding + 2} 4) scale(0.75)`}>
            <KeyRound size={16} color={paint('warning')} />
          </g>
        )
      )}
      <text
        x={INDENT}
        y={14}
        textDecoration={row.change?.status === 'removed' ? 'line-through' : undefined}
      >
        {truncate(row.name, CARD.text, room - textWidth(detail && `${detail} `, CARD.text))}
      </text>
      <text x={width - CARD.padding} y={14} textAnchor="end" fill={paint(tone ?? 'muted')}>
        {detail}
      </text>
    </g>
  );
}

'use client';

import { Pencil, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, Button } from '@/components/ui';
import type { PropertyRow, TypeSheet } from '@/core/authoring';

interface TypeOverviewProps {
  type: TypeSheet;
  onChangeType(): void;
  /** Without a name, for a new one. */
  onProperty(name?: string): void;
  onSelect(type: string): void;
}

function Row({ row, onClick }: { row: PropertyRow; onClick(): void }): ReactNode {
  const { values, traits, inheritedFrom } = row;
  return (
    <li>
      <button
        type="button"
        className="flex h-8 w-full items-center gap-2 px-3 text-left -outline-offset-2 hover:bg-hover"
        onClick={onClick}
      >
        <span className="truncate font-mono text-xs font-medium">{values.name}</span>
        <span className="flex-1 truncate font-mono text-xs text-muted">{values.type}</span>
        {inheritedFrom && <span className="truncate text-xs text-muted">from {inheritedFrom}</span>}
        {traits.map((trait) => (
          <Badge key={trait} tone={trait === 'deprecated' ? 'warning' : 'neutral'}>
            {trait}
          </Badge>
        ))}
      </button>
    </li>
  );
}

/** An inherited property leads to the type that it is changed on. */
export function TypeOverview({
  type,
  onChangeType,
  onProperty,
  onSelect,
}: TypeOverviewProps): ReactNode {
  const { name, description } = type.values;
  return (
    <div className="min-h-0 flex-1 overflow-y-auto">
      <div className="flex items-start gap-2 p-3">
        <div className="min-w-0 flex-1">
          <h3 className="truncate font-mono font-semibold">{name}</h3>
          <p className="line-clamp-2 text-xs text-muted">{description || 'No description yet.'}</p>
        </div>
        <Button size="sm" icon={Pencil} onClick={onChangeType}>
          Change type
        </Button>
        <Button size="sm" icon={Plus} onClick={() => onProperty()}>
          New property
        </Button>
      </div>
      <ul aria-label={`Properties of ${name}`} className="divide-y border-y empty:hidden">
        {type.properties.map((row) => (
          <Row
            key={row.values.name}
            row={row}
            onClick={() =>
              row.inheritedFrom ? onSelect(row.inheritedFrom) : onProperty(row.values.name)
            }
          />
        ))}
      </ul>
    </div>
  );
}

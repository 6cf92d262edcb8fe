import { ListFilter, X } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button, Popover } from '@/components/ui';
import { valueText } from '@/core/objects';
import type { Filter } from '@/core/objects';
import type { Shape } from '../source';
import { FilterForm, OPERATOR_WORDS } from './filter-form';

interface FilterBarProps {
  shape: Shape;
  filters: Filter[];
  onChange(filters: Filter[]): void;
}

export function FilterBar({ shape, filters, onChange }: FilterBarProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const properties = shape.properties.filter(({ masked }) => !masked);
  const trigger = (
    <Button size="sm" icon={ListFilter} disabled={properties.length === 0}>
      Filter
    </Button>
  );
  return (
    // The pager stands in the room on the right.
    <div className="flex flex-wrap items-center gap-2 md:mr-60">
      <Popover
        label="New filter"
        align="start"
        className="w-72 p-3"
        trigger={trigger}
        open={isOpen}
        onOpenChange={setOpen}
      >
        <FilterForm
          properties={properties}
          onAdd={(filter) => {
            onChange([...filters, filter]);
            setOpen(false);
          }}
        />
      </Popover>
      {filters.map(({ property, operator, value }, at) => {
        const text = `${property} ${OPERATOR_WORDS[operator]} ${valueText(value)}`.trim();
        return (
          <Button
            key={at}
            size="sm"
            className="max-w-full"
            aria-label={`Remove the filter: ${text}`}
            onClick={() => onChange(filters.toSpliced(at, 1))}
          >
            <span className="truncate text-accent">{text}</span>
            <X className="size-3 text-muted" />
          </Button>
        );
      })}
    </div>
  );
}

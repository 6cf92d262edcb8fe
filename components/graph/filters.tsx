import { ListFilter } from 'lucide-react';
import type { ReactNode } from 'react';
import { Checkbox, Field, IconButton, Popover, Select } from '@/components/ui';
import type { Card, CardKind, ViewOptions } from '@/core/graph';

const KINDS: [CardKind, string][] = [
  ['objectType', 'Object types'],
  ['linkType', 'Link types'],
  ['interface', 'Interfaces'],
];

interface FiltersProps {
  cards: Card[];
  options: ViewOptions;
  onChange(changes: Partial<ViewOptions>): void;
}

export function Filters({ cards, options, onChange }: FiltersProps): ReactNode {
  const { hiddenKinds, ontology } = options;
  const ontologies = [...new Set(cards.flatMap((card) => card.ontology ?? []))].sort();
  const isActive = hiddenKinds.length > 0 || ontology !== undefined;

  function show(kind: CardKind, isShown: boolean): void {
    const others = hiddenKinds.filter((hidden) => hidden !== kind);
    onChange({ hiddenKinds: isShown ? others : [...others, kind], opened: [] });
  }

  return (
    <Popover
      label="Filters"
      align="start"
      className="w-56 space-y-2 p-3"
      trigger={<IconButton icon={ListFilter} label="Filter" aria-pressed={isActive} />}
    >
      {KINDS.map(([kind, label]) => (
        <Checkbox
          key={kind}
          label={label}
          checked={!hiddenKinds.includes(kind)}
          onChange={(event) => show(kind, event.target.checked)}
        />
      ))}
      {ontologies.length > 0 && (
        <Field label="Ontology" className="pt-1">
          <Select
            value={ontology ?? ''}
            onChange={(event) =>
              onChange({ ontology: event.target.value || undefined, opened: [] })
            }
          >
            <option value="">All</option>
            {ontologies.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </Field>
      )}
    </Popover>
  );
}

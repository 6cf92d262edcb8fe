import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui';
import type { View, ViewOptions } from '@/core/graph';

interface TrailProps {
  view: View;
  options: ViewOptions;
  onChange(changes: Partial<ViewOptions>): void;
}

/** Says which part of the graph is shown, and leads back out of it. */
export function Trail({
  view,
  options: { focus, opened, expanded },
  onChange,
}: TrailProps): ReactNode {
  const steps: { label: string; target: Partial<ViewOptions> }[] = [
    { label: 'All types', target: { focus: undefined, opened: [] } },
  ];
  if (focus) {
    const label = `${focus.on === 'dependants' ? 'Depends on' : 'Around'} ${focus.name}`;
    steps.push({ label, target: { opened: [] } });
  }
  view.trail.forEach((label, depth) => {
    steps.push({ label, target: { opened: opened.slice(0, depth + 1) } });
  });
  if (steps.length === 1 && !view.isOverview && !expanded) return null;

  return (
    <nav
      aria-label="Part of the graph"
      className="absolute top-2 left-2 z-10 flex max-w-[calc(100%-1rem)] flex-wrap items-center rounded-lg border bg-surface p-0.5 text-xs shadow-xs"
    >
      {steps.slice(0, -1).map(({ label, target }, index) => (
        <span key={index} className="flex items-center">
          <Button
            size="sm"
            variant="ghost"
            onClick={() => onChange({ ...target, expanded: false })}
          >
            {label}
          </Button>
          <ChevronRight className="size-3 text-muted" />
        </span>
      ))}
      <span aria-current="true" className="truncate px-2 font-medium">
        {steps.at(-1)!.label}
        {view.isOverview && <span className="font-normal text-muted">, in groups</span>}
      </span>
      {(view.canExpand || expanded) && (
        <Button size="sm" onClick={() => onChange({ expanded: !expanded })}>
          {expanded ? 'Show groups' : 'Show every type'}
        </Button>
      )}
    </nav>
  );
}

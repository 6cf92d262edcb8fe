import { useSearchParams } from 'next/navigation';
import { useMemo } from 'react';
import type { CardKind, ViewOptions } from '@/core/graph';

const PARAMETERS = ['hide', 'ontology', 'focus', 'dependants', 'group', 'all'];

function parse(query: URLSearchParams): ViewOptions {
  const dependantsOf = query.get('dependants');
  const name = dependantsOf ?? query.get('focus');
  return {
    hiddenKinds: query.getAll('hide') as CardKind[],
    ontology: query.get('ontology') ?? undefined,
    focus: name ? { name, on: dependantsOf ? 'dependants' : 'neighbours' } : undefined,
    opened: query.getAll('group'),
    expanded: query.has('all'),
  };
}

function write({ hiddenKinds, ontology, focus, opened, expanded }: ViewOptions): void {
  const url = new URL(location.href);
  const query = url.searchParams;
  for (const name of PARAMETERS) query.delete(name);
  for (const kind of hiddenKinds) query.append('hide', kind);
  if (ontology) query.set('ontology', ontology);
  if (focus) query.set(focus.on === 'dependants' ? 'dependants' : 'focus', focus.name);
  for (const id of opened) query.append('group', id);
  if (expanded) query.set('all', '1');
  history.replaceState(null, '', url);
}

interface ViewState {
  options: ViewOptions;
  /** The same for the same options. */
  key: string;
  change(changes: Partial<ViewOptions>): void;
}

/** The part of the graph that is shown, kept in the URL. */
export function useViewOptions(): ViewState {
  const key = JSON.stringify(parse(useSearchParams()));
  const options = useMemo(() => JSON.parse(key) as ViewOptions, [key]);
  return { options, key, change: (changes) => write({ ...options, ...changes }) };
}

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Select, useUrlState } from '@/components/ui';

const TYPE_PREFIX = 'type:';

export interface Scope {
  only?: 'schema' | 'objects';
  type?: string;
}

/** What is searched, its form in the URL, and the way to change that. */
export function useScope(): [Scope, string, (value: string) => void] {
  const [value, setValue] = useUrlState('in');
  const scope: Scope = {
    only: value === 'schema' || value === 'objects' ? value : undefined,
    type: value.startsWith(TYPE_PREFIX) ? value.slice(TYPE_PREFIX.length) : undefined,
  };
  return [scope, value, setValue];
}

export function ScopeSelect({ space }: { space: string }): ReactNode {
  const [, value, setValue] = useScope();
  const { data: elements = [] } = useQuery(useTRPC().schema.catalogue.queryOptions({ space }));
  return (
    <Select
      aria-label="Search in"
      className="w-48"
      value={value}
      onChange={(event) => setValue(event.target.value)}
    >
      <option value="">Everything</option>
      <option value="schema">The schema</option>
      <option value="objects">All objects</option>
      <optgroup label="Objects of one type">
        {elements
          .filter(({ kind }) => kind === 'objectType')
          .map(({ name }) => (
            <option key={name} value={TYPE_PREFIX + name}>
              {name}
            </option>
          ))}
      </optgroup>
    </Select>
  );
}

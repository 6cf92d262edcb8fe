'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Button, FormError, Input, useDebounced } from '@/components/ui';
import type { ObjectPlace } from './types';

interface ObjectPickerProps extends Omit<ObjectPlace, 'id'> {
  many: boolean;
  ids: string[];
  onChange(ids: string[]): void;
}

/** Chooses objects of a type by name, key or id. */
export function ObjectPicker({
  space,
  branch,
  type,
  many,
  ids,
  onChange,
}: ObjectPickerProps): ReactNode {
  const [typed, setTyped] = useState('');
  const [titles, setTitles] = useState(new Map<string, string>());
  const text = useDebounced(typed);
  const { data: found, error } = useQuery(
    useTRPC().actions.candidates.queryOptions(
      { space, branch, type, text },
      { placeholderData: keepPreviousData },
    ),
  );
  const others = found?.filter(({ id }) => !ids.includes(id)) ?? [];

  function choose(id: string, title: string): void {
    setTitles(new Map(titles).set(id, title));
    onChange(many ? [...ids, id] : [id]);
  }
  return (
    <>
      <Input
        type="search"
        autoComplete="off"
        placeholder={`Find ${type} by name or key`}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
        // Enter would run the action.
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <div role="group" aria-label={`Choices of ${type}`} className="flex flex-wrap gap-1.5">
        {[...ids.map((id) => ({ id, title: titles.get(id) ?? id })), ...others].map(
          ({ id, title }) => {
            const isChosen = ids.includes(id);
            return (
              <Button
                key={id}
                size="sm"
                variant={isChosen ? 'primary' : 'secondary'}
                aria-pressed={isChosen}
                className="max-w-full"
                onClick={() =>
                  isChosen ? onChange(ids.filter((other) => other !== id)) : choose(id, title)
                }
              >
                <span className="truncate">{title}</span>
                {isChosen && <X className="size-3" />}
              </Button>
            );
          },
        )}
        {found?.length === 0 && <p className="text-xs text-muted">Nothing matches.</p>}
      </div>
      <FormError error={error} />
    </>
  );
}

'use client';

import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useEffect, useMemo, useState } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { routes } from '@/components/routes';
import { toast, useDebounced } from '@/components/ui';
import type { Conflict, Resolution } from '@/core/merge';

export type Preview = ApiOutputs['branches']['previewRebase'];

/** A resolution, and the two texts that it was chosen between. */
interface Choice {
  resolution: Resolution;
  basis: string;
}

export interface ConflictState {
  conflict: Conflict;
  resolution?: Resolution;
  /** `outdated`: a side has changed since the choice was made. */
  status: 'open' | 'resolved' | 'outdated';
}

export interface Rebase {
  preview: UseQueryResult<Preview, unknown>;
  conflicts: ConflictState[];
  /** False while a choice is still being tried out. */
  isCurrent: boolean;
  choose(conflict: Conflict, resolution: Resolution): void;
  finish(): void;
  finishing: { isPending: boolean; error: unknown };
}

function basisOf({ ours, theirs }: Conflict): string {
  return JSON.stringify([ours?.text, theirs?.text]);
}

/** Choices outlast a reload, for as long as the tab is open. */
function useChoices(
  key: string,
): [Record<string, Choice>, (choices: Record<string, Choice>) => void] {
  const [choices, setChoices] = useState<Record<string, Choice>>({});
  useEffect(() => setChoices(JSON.parse(sessionStorage.getItem(key) ?? '{}')), [key]);
  const save = (next: Record<string, Choice>): void => {
    setChoices(next);
    sessionStorage.setItem(key, JSON.stringify(next));
  };
  return [choices, save];
}

function statesOf(preview: Preview | undefined, choices: Record<string, Choice>): ConflictState[] {
  const all = [...(preview?.conflicts ?? []), ...(preview?.resolved ?? [])];
  // An invalid result comes of the others' resolutions, so it is told after them.
  const rank = ({ kind, id }: Conflict): string => `${kind === 'invalid' ? 1 : 0}${id}`;
  return all
    .sort((a, b) => rank(a).localeCompare(rank(b)))
    .map((conflict) => {
      const choice = choices[conflict.id];
      const status = preview!.resolved.includes(conflict) ? 'resolved' : 'open';
      const isOutdated = choice && choice.basis !== basisOf(conflict);
      return { conflict, resolution: choice?.resolution, status: isOutdated ? 'outdated' : status };
    });
}

export function useRebase(space: string, branch: string): Rebase {
  const trpc = useTRPC();
  const router = useRouter();
  const [choices, saveChoices] = useChoices(`eom.rebase ${JSON.stringify([space, branch])}`);
  const resolutions = useMemo(
    () =>
      Object.fromEntries(Object.entries(choices).map(([id, { resolution }]) => [id, resolution])),
    [choices],
  );
  const tried = useDebounced(resolutions);
  const preview = useQuery(
    trpc.branches.previewRebase.queryOptions(
      { space, branch, resolutions: tried },
      { placeholderData: keepPreviousData },
    ),
  );
  const finishing = useMutation(
    trpc.branches.rebase.mutationOptions({
      onSuccess() {
        const { proposal, version } = preview.data!;
        saveChoices({});
        toast.success(`${branch} now stands on ${version}.`);
        router.push(
          proposal === null ? routes.edit(space, branch) : routes.proposal(space, proposal),
        );
      },
    }),
  );
  return {
    preview,
    conflicts: statesOf(preview.data, choices),
    isCurrent: tried === resolutions && !preview.isPlaceholderData,
    choose: (conflict, resolution) =>
      saveChoices({ ...choices, [conflict.id]: { resolution, basis: basisOf(conflict) } }),
    finish() {
      const { head, main } = preview.data!;
      finishing.mutate({ space, branch, resolutions, seen: { head, main } });
    },
    finishing,
  };
}

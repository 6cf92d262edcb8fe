import { useMemo } from 'react';
import { useTRPCClient } from '@/components/api';
import { messageOf, toast } from '@/components/ui';
import type { Layout } from '@/core/graph';

export interface SavedLayouts {
  load(view: string): Promise<Layout | undefined>;
  save(view: string, layout: Layout): void;
  forget(view: string): void;
}

/** Requests go one after another, so that a later position is never overtaken by an earlier. */
let writing: Promise<unknown> = Promise.resolve();

function write(request: () => Promise<unknown>): void {
  writing = writing.then(request).catch((error: unknown) => {
    toast.error(`The positions were not saved. ${messageOf(error)}`, { id: 'positions' });
  });
}

/** What a person has dragged is kept with their account, for each Space and view. */
export function useSavedLayouts(space: string): SavedLayouts {
  const client = useTRPCClient();
  return useMemo(
    () => ({
      async load(view) {
        await writing;
        // The editor's graph is drawn from local text, and must still be when the server is away.
        const saved = await client.layouts.get.query({ space, view }).catch(() => null);
        if (!saved) return undefined;
        return { positions: new Map(saved.positions), routes: new Map(saved.routes) };
      },
      save(view, { positions, routes }) {
        const layout = { positions: [...positions], routes: [...routes] };
        write(() => client.layouts.save.mutate({ space, view, layout }));
      },
      forget: (view) => write(() => client.layouts.forget.mutate({ space, view })),
    }),
    [client, space],
  );
}

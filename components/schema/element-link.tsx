import Link from 'next/link';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { routes } from '@/components/routes';
import { useRouteParam } from '@/components/ui';
import type { ElementKind } from '@/core/model';

const NAMES_SHOWN = 12;

interface Named {
  name: string;
  kind?: ElementKind;
}

/** A type is found by its name alone. Another kind may share its name with one. */
export function elementHref(space: string, { name, kind }: Named): string {
  return routes.type(space, name, {
    kind: kind === 'objectType' || kind === 'linkType' ? undefined : kind,
  });
}

export function ElementLink(element: Named): ReactNode {
  return (
    <Link
      href={elementHref(useRouteParam('space'), element)}
      prefetch={false}
      className="link font-mono text-[13px]"
    >
      {element.name}
    </Link>
  );
}

export function ElementLinks({ names }: { names: string[] }): ReactNode {
  const [limit, setLimit] = useState(NAMES_SHOWN);
  return (
    <span className="flex flex-wrap gap-x-2.5 gap-y-0.5">
      {names.slice(0, limit).map((name) => (
        <ElementLink key={name} name={name} />
      ))}
      {names.length > limit && (
        <button
          type="button"
          className="text-muted hover:text-fg"
          onClick={() => setLimit(Infinity)}
        >
          and {names.length - limit} more
        </button>
      )}
    </span>
  );
}

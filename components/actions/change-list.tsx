import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/components/routes';
import { Code } from '@/components/ui';
import { valueText } from '@/core/objects';
import type { Invocation, ObjectPlace } from './types';

type Change = Invocation['changes'][number];

const MOST_SHOWN = 20;
const VERBS = { create: 'Created', update: 'Changed', delete: 'Deleted' };

function Values({ change: { operation, before, after, masked } }: { change: Change }): ReactNode {
  const [old, next] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  const shown = (values: typeof old, name: string): string =>
    values.has(name) ? valueText(values.get(name)) : 'no value';
  return (
    <dl className="grid grid-cols-[auto_1fr] gap-x-3 pl-3 wrap-anywhere">
      {[...new Set([...old.keys(), ...next.keys(), ...masked])].map((name) => (
        <div key={name} className="contents">
          <dt className="text-muted">{name}</dt>
          {masked.includes(name) ? (
            <dd className="text-muted italic">masked</dd>
          ) : (
            <dd className="line-clamp-4">
              {operation !== 'create' && <span className="text-muted">{shown(old, name)}</span>}
              {operation === 'update' && ' → '}
              {operation !== 'delete' && shown(next, name)}
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}

/** What else a change is about: the record itself, or a link's other players. */
function Others({ place, change }: { place: ObjectPlace; change: Change }): ReactNode {
  const own = change.operation === 'delete' ? [] : [change];
  const others = (change.kind === 'link' ? change.players : own).filter(
    ({ id }) => id !== place.id,
  );
  return others.slice(0, MOST_SHOWN).map(({ type, id }, index) => (
    <Link
      key={index}
      href={routes.object(place.space, type, id, { branch: place.branch })}
      className="ml-2 link"
    >
      {change.kind === 'link' ? type : 'Open'}
    </Link>
  ));
}

export function ChangeList({
  place,
  changes,
}: {
  place: ObjectPlace;
  changes: Change[];
}): ReactNode {
  return (
    <ul className="space-y-1 text-xs">
      {changes.slice(0, MOST_SHOWN).map((change) => (
        <li key={change.id}>
          {VERBS[change.operation]} {change.id === place.id && 'this '}
          <Code>{change.type}</Code>
          {change.kind === 'link' && ' link'}
          <Others place={place} change={change} />
          <Values change={change} />
        </li>
      ))}
      {changes.length > MOST_SHOWN && (
        <li className="text-muted">and {changes.length - MOST_SHOWN} more</li>
      )}
    </ul>
  );
}

import type { ReactNode } from 'react';
import { ElementLinks } from './element-link';
import type { Details } from './type-sections';

export function TypeFacts({ element }: { element: Details }): ReactNode {
  const { metadata, source } = element;
  const links = (names: string[]): ReactNode => names.length > 0 && <ElementLinks names={names} />;
  const facts: [string, ReactNode][] = [
    ['Display name', metadata.displayName],
    ['Steward', element.steward ?? 'Nobody is named'],
    ['Ontology', element.ontology],
    ['Values', element.values.join(', ')],
    ['Sensitivity', metadata.sensitivity],
    ['Sunset', metadata.sunset],
    ['Extends', links(element.ancestors)],
    ['Implements', links(element.interfaces)],
    [element.kind === 'interface' ? 'Implemented by' : 'Subtypes', links(element.children)],
    ['Same as', metadata.skos?.exactMatch?.join(', ')],
    ['Close to', metadata.skos?.closeMatch?.join(', ')],
    ...Object.entries(metadata.annotations ?? {}),
    ['Defined in', `${source.file}:${source.line}`],
  ];
  return (
    <dl className="divide-y">
      {facts
        .filter(([, value]) => value)
        .map(([label, value], index) => (
          <div key={index} className="space-y-0.5 py-2.5 wrap-anywhere first:pt-0">
            <dt className="text-xs font-medium text-muted">{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

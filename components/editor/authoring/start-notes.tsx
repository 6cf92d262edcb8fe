import type { ReactNode } from 'react';
import { Banner, CodeText } from '@/components/ui';

/** What did not make it from a CSV or Turtle file into the schema file at `path`. */
export function StartNotes({ path, notes }: { path: string; notes: string[] }): ReactNode {
  if (notes.length === 0)
    return <Banner tone="success">Everything was carried over to {path}.</Banner>;
  return (
    <Banner title={`Guessed or left out in ${path}`}>
      <ul className="mt-1 list-disc space-y-0.5 pl-4">
        {notes.map((note) => (
          <li key={note}>
            <CodeText>{note}</CodeText>
          </li>
        ))}
      </ul>
    </Banner>
  );
}

import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { Excerpt } from '@/core/merge';

interface ExcerptPaneProps {
  title: string;
  excerpt: Excerpt | null;
  /** Lines that it lacks are marked. */
  base: Excerpt | null;
}

const LINE_BREAK = /\r\n?|\n/;

function Lines({ title, excerpt, base }: ExcerptPaneProps): ReactNode {
  if (!excerpt) return <p className="px-3 py-2 text-muted">{base ? 'Removed.' : 'Not there.'}</p>;
  if (!excerpt.text) return <p className="px-3 py-2 text-muted">No text to show.</p>;
  const old = new Set(base?.text.split(LINE_BREAK));
  return (
    <pre
      role="group"
      aria-label={title}
      tabIndex={0}
      className="grid max-h-80 overflow-auto py-1.5 text-xs/5"
    >
      {excerpt.text.split(LINE_BREAK).map((line, index) => (
        <code
          key={index}
          className={clsx(
            'flex gap-3 border-l-2 pr-3',
            old.has(line) ? 'border-transparent' : 'border-accent bg-accent-soft',
          )}
        >
          <span aria-hidden className="w-8 shrink-0 text-right text-muted select-none">
            {excerpt.line + index}
          </span>
          {line}
        </code>
      ))}
    </pre>
  );
}

/** One version's text of what is in conflict. */
export function ExcerptPane(props: ExcerptPaneProps): ReactNode {
  return (
    <div className="min-w-0 overflow-clip rounded-lg border">
      <p className="flex gap-3 border-b bg-subtle px-3 py-1.5 text-xs">
        <span className="truncate font-medium">{props.title}</span>
        <span className="ml-auto truncate text-muted">{props.excerpt?.file}</span>
      </p>
      <Lines {...props} />
    </div>
  );
}

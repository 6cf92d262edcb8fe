import type { ReactNode } from 'react';

export function Code({ children }: { children: ReactNode }): ReactNode {
  return (
    <code className="rounded-sm bg-fg/7 box-decoration-clone px-1 py-px text-[0.9em] wrap-anywhere">
      {children}
    </code>
  );
}

/** Shows `backticked` names as code, and all else, markup too, as the text that it is. */
export function CodeText({ children }: { children: string }): ReactNode {
  return children
    .split(/`([^`\n]+)`/)
    .map((part, index) => (index % 2 === 1 ? <Code key={index}>{part}</Code> : part));
}

export function Kbd({ children }: { children: ReactNode }): ReactNode {
  return (
    <kbd className="inline-flex h-5 min-w-5 items-center justify-center rounded-sm border bg-subtle px-1 font-sans text-xs font-normal text-muted">
      {children}
    </kbd>
  );
}

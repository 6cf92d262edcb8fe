import type { ReactNode } from 'react';
import type { EditRow } from './arrange';

export function EditHeading({ heading }: Pick<EditRow, 'heading'>): ReactNode {
  if (!heading) return null;
  return (
    <h3 className="border-b bg-subtle px-4 py-1.5 font-semibold wrap-anywhere">
      {heading.name} <span className="ml-1 text-xs font-normal text-muted">{heading.kind}</span>
    </h3>
  );
}

import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/components/ui';

interface PagerProps {
  label: string;
  /** From 1. */
  page: number;
  size: number;
  total: number;
  onChange(page: number): void;
}

export function Pager({ label, page, size, total, onChange }: PagerProps): ReactNode {
  const [first, last, all] = [(page - 1) * size + 1, page * size, total].map((count) =>
    Math.min(count, total).toLocaleString('en'),
  );
  const pages = Math.ceil(total / size);
  return (
    <nav aria-label={label} className="flex items-center gap-1">
      <span role="status" className="mr-1 text-muted tabular-nums">
        {first}–{last} of {all}
      </span>
      <IconButton
        size="sm"
        icon={ChevronLeft}
        label="Previous page"
        disabled={page <= 1}
        onClick={() => onChange(Math.min(page - 1, pages))}
      />
      <IconButton
        size="sm"
        icon={ChevronRight}
        label="Next page"
        disabled={page >= pages}
        onClick={() => onChange(page + 1)}
      />
    </nav>
  );
}

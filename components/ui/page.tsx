import { clsx } from 'clsx';
import type { ReactNode } from 'react';

const WIDTHS = { narrow: 'max-w-3xl', normal: 'max-w-6xl', wide: 'max-w-[96rem]' };

interface PageProps {
  width?: keyof typeof WIDTHS;
  children: ReactNode;
}

/** A centred column that scrolls with the window, its children spaced apart. */
export function Page({ width = 'normal', children }: PageProps): ReactNode {
  return (
    <div className={clsx('mx-auto flex w-full flex-col gap-6 px-4 py-6 sm:px-6', WIDTHS[width])}>
      {children}
    </div>
  );
}

/** Fills the window below the bars and does not scroll: for the editor and the graph. */
export function FullPage({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="relative min-h-96 flex-1">
      <div className="absolute inset-0 flex flex-col overflow-hidden">{children}</div>
    </div>
  );
}

interface PageHeaderProps {
  title: ReactNode;
  /** Beside the title. */
  badges?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({ title, badges, description, actions }: PageHeaderProps): ReactNode {
  return (
    <div className="flex flex-wrap items-start gap-x-6 gap-y-3">
      <div className={clsx('min-w-0 flex-1 space-y-1', description ? 'basis-64' : 'basis-auto')}>
        <div className="flex flex-wrap items-center gap-x-2.5 gap-y-1">
          <h1 className="min-w-0 text-xl/8 font-semibold tracking-tight wrap-anywhere">{title}</h1>
          {badges}
        </div>
        {description && <div className="text-muted">{description}</div>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
    </div>
  );
}

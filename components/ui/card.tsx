import { clsx } from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

interface CardProps extends Omit<ComponentProps<'div'>, 'title'> {
  title?: ReactNode;
  actions?: ReactNode;
  /** No padding, for a table or list that reaches the border. */
  flush?: boolean;
}

export function Card({
  title,
  actions,
  flush,
  className,
  children,
  ...rest
}: CardProps): ReactNode {
  return (
    <div
      className={clsx('min-w-0 overflow-clip rounded-lg border bg-surface', className)}
      {...rest}
    >
      {(title || actions) && (
        <div className="flex min-h-10 flex-wrap items-center gap-2 border-b bg-subtle px-4 py-1.5">
          <div className="flex min-w-0 flex-1 items-center gap-2 font-medium">{title}</div>
          {actions}
        </div>
      )}
      {flush ? children : <div className="p-4">{children}</div>}
    </div>
  );
}

interface SectionProps {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

/** A titled part of a page. */
export function Section(props: SectionProps): ReactNode {
  return (
    <section className={clsx('flex min-w-0 flex-col gap-3', props.className)}>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <div className={clsx('min-w-0 flex-1', props.description ? 'basis-56' : 'basis-auto')}>
          <h2 className="text-base font-semibold">{props.title}</h2>
          {props.description && <p className="mt-0.5 text-muted">{props.description}</p>}
        </div>
        {props.actions && <div className="flex flex-wrap items-center gap-2">{props.actions}</div>}
      </div>
      {props.children}
    </section>
  );
}

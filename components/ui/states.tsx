import { CircleAlert, RotateCw } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button';
import { messageOf } from './format';
import { SkeletonLines } from './loading';
import { CodeText } from './text';

interface EmptyStateProps {
  icon?: LucideIcon;
  title: ReactNode;
  action?: ReactNode;
  /** What to do next. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, action, children }: EmptyStateProps): ReactNode {
  return (
    <div className="mx-auto flex max-w-md flex-col items-center gap-1 px-4 py-10 text-center">
      {Icon && <Icon className="mb-2 size-6 text-muted" strokeWidth={1.5} />}
      <p className="font-medium">{title}</p>
      {children && <div className="text-muted wrap-anywhere">{children}</div>}
      {action && <div className="mt-3 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

interface ErrorStateProps {
  title?: string;
  error: unknown;
  onRetry?(): void;
}

export function ErrorState(props: ErrorStateProps): ReactNode {
  const { title = 'This could not be loaded', error, onRetry } = props;
  const retry = onRetry && (
    <Button icon={RotateCw} onClick={() => onRetry()}>
      Try again
    </Button>
  );
  return (
    <div role="alert">
      <EmptyState icon={CircleAlert} title={title} action={retry}>
        <CodeText>{messageOf(error)}</CodeText>
      </EmptyState>
    </div>
  );
}

interface QueryBoundaryProps<Data> {
  query: { data: Data | undefined; error: unknown; refetch(): unknown };
  loading?: ReactNode;
  children(data: Data): ReactNode;
}

/** Shows a query's data, or its loading or error state. Data that is shown outlasts a failed refresh. */
export function QueryBoundary<Data>(props: QueryBoundaryProps<Data>): ReactNode {
  const { query, loading = <SkeletonLines />, children } = props;
  if (query.data !== undefined) return children(query.data);
  if (query.error) return <ErrorState error={query.error} onRetry={() => query.refetch()} />;
  return loading;
}

import type { ReactNode } from 'react';
import { Logo } from '@/components/ui';

interface AuthCardProps {
  title: string;
  description?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

export function AuthCard({ title, description, footer, children }: AuthCardProps): ReactNode {
  return (
    <main className="min-h-dvh bg-subtle px-4 pt-[12dvh] pb-12">
      <div className="mx-auto flex max-w-sm flex-col gap-5">
        <div className="flex flex-col items-center gap-1 text-center">
          <Logo size={40} />
          <h1 className="mt-3 text-xl font-semibold tracking-tight">{title}</h1>
          {description && <p className="text-muted wrap-anywhere">{description}</p>}
        </div>
        <div className="flex flex-col gap-4 rounded-xl border bg-surface p-6 shadow-xs">
          {children}
        </div>
        {footer && <div className="text-center text-xs/5 text-muted">{footer}</div>}
      </div>
    </main>
  );
}

import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { routes } from '@/components/routes';
import { Button, EmptyState } from '@/components/ui';

export default function NotFound(): ReactNode {
  return (
    <main className="pt-[20dvh]">
      <EmptyState
        icon={SearchX}
        title="There is no page at this address"
        action={<Button href={routes.home()}>Go to the home page</Button>}
      >
        Check the link for a typing mistake.
      </EmptyState>
    </main>
  );
}

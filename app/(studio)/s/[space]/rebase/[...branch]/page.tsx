import type { Metadata } from 'next';

export { RebasePage as default } from '@/components/rebase/rebase-page';

export const metadata: Metadata = { title: 'Rebase' };

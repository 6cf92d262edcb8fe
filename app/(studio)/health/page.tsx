import type { Metadata } from 'next';

export { OverviewPage as default } from '@/components/health/overview-page';

export const metadata: Metadata = { title: 'Health of all Spaces' };

import type { Metadata } from 'next';

export { ProposalsPage as default } from '@/components/review/proposals-page';

export const metadata: Metadata = { title: 'Proposals' };

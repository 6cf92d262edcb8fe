import type { Metadata } from 'next';

export { ProposalPage as default } from '@/components/review/proposal-page';

export const metadata: Metadata = { title: 'Proposal' };

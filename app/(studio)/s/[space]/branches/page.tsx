import type { Metadata } from 'next';

export { BranchesPage as default } from '@/components/branches/branches-page';

export const metadata: Metadata = { title: 'Branches' };

import type { Metadata } from 'next';

export { SetupPage as default } from '@/components/auth';

export const metadata: Metadata = { title: 'Set up' };

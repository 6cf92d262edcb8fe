import type { Metadata } from 'next';

export { LoadPage as default } from '@/components/load/load-page';

export const metadata: Metadata = { title: 'Load' };

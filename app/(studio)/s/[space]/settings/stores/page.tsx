import type { Metadata } from 'next';

export { StoresPage as default } from '@/components/stores/stores-page';

export const metadata: Metadata = { title: 'Stores' };

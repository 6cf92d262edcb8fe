import type { Metadata } from 'next';

export { TypePage as default } from '@/components/schema/type-page';

export const metadata: Metadata = { title: 'Type' };

import type { Metadata } from 'next';

export { ObjectPage as default } from '@/components/explore/object-page';

export const metadata: Metadata = { title: 'Object' };

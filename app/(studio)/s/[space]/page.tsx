import type { Metadata } from 'next';

export { SchemaPage as default } from '@/components/schema/schema-page';

export const metadata: Metadata = { title: 'Schema' };

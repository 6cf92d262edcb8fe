import type { Metadata } from 'next';

export { EditorPage as default } from '@/components/editor/page/editor-page';

export const metadata: Metadata = { title: 'Editor' };

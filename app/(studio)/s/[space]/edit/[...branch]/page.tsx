import type { Metadata } from 'next';

export { EditorPage as default } from '@/components/editor/page/editor-page';

export async function generateMetadata({
  params,
}: {
  params: Promise<{ branch: string[] }>;
}): Promise<Metadata> {
  const { branch } = await params;
  return { title: branch.join('/') };
}

import type { Metadata } from 'next';

export { TypePage as default } from '@/components/schema/type-page';

export async function generateMetadata({
  params,
}: {
  params: Promise<{ type: string }>;
}): Promise<Metadata> {
  const { type } = await params;
  return { title: type };
}

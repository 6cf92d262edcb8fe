import type { Metadata } from 'next';

export { ProposalPage as default } from '@/components/review/proposal-page';

export async function generateMetadata({
  params,
}: {
  params: Promise<{ number: string }>;
}): Promise<Metadata> {
  const { number } = await params;
  return { title: `Proposal #${number}` };
}

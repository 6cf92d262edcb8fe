import { redirect } from 'next/navigation';
import { routes } from '@/components/routes';

export default async function Settings(props: {
  params: Promise<{ space: string }>;
}): Promise<never> {
  redirect(routes.settings(decodeURIComponent((await props.params).space)));
}

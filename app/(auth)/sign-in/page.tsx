import type { Metadata } from 'next';

export { SignInPage as default } from '@/components/auth';

export const metadata: Metadata = { title: 'Sign in' };

import { routes } from '@/components/routes';

interface Answer {
  message?: string;
  url?: string;
}

async function post(endpoint: string, body: object): Promise<Answer> {
  const response = await fetch(`/api/auth/${endpoint}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  }).catch(() => {
    throw new Error('The studio did not answer. Check that it is running, and try again.');
  });
  const answer = (await response.json().catch(() => ({}))) as Answer;
  if (response.ok) return answer;
  if (response.status === 401) throw new Error('The email address or the password is not right.');
  throw new Error(answer.message ?? `The studio answered with status ${response.status}.`);
}

/** `next` comes from the URL, so anyone can choose it. It may lead only to this origin. */
export function landingUrl(next: string | undefined, origin: string): string {
  try {
    const url = new URL(next ?? '', origin);
    return url.origin === origin && url.protocol !== 'blob:' ? url.href : origin;
  } catch {
    return origin;
  }
}

// Each of these loads a new page, so that nothing fetched for one person is shown to the next.

export async function signIn(email: string, password: string, next?: string): Promise<void> {
  await post('sign-in/email', { email: email.trim(), password });
  location.assign(landingUrl(next, location.origin));
}

export async function signInWithProvider(origin: string, next?: string): Promise<void> {
  // The provider sends people back to the public URL, where the sign-in's cookie must then be.
  if (origin !== location.origin) return location.assign(origin + routes.signIn(next));
  const { url } = await post('sign-in/social', {
    provider: 'oidc',
    callbackURL: landingUrl(next, origin),
  });
  location.assign(url!);
}

export async function signOut(): Promise<void> {
  await post('sign-out', {});
  location.assign(routes.signIn());
}

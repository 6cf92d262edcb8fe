import { StudioError } from '@/server/platform';

export const SECURITY_HEADERS = {
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  // Set-up and invitation links carry their secret in the URL.
  'referrer-policy': 'same-origin',
};

/** An answer of the API is data, even when a browser is sent straight to it. */
export const API_HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
};

export function pagePolicy(nonce: string, isDevelopment: boolean): string {
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' '${isDevelopment ? 'unsafe-eval' : 'wasm-unsafe-eval'}'`,
    // Monaco and React Flow place their elements with inline styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** A browser sends its cookies along with a request that another site makes. */
export function requireSameOrigin(method: string, headers: Headers, publicUrl: string): void {
  const origin = headers.get('origin');
  if (['GET', 'HEAD'].includes(method) || origin === null || origin === publicUrl) return;
  if (URL.canParse(origin) && new URL(origin).host === headers.get('host')) return;
  throw new StudioError(
    'FORBIDDEN',
    'This request comes from another site. Behind a proxy, set EOM_PUBLIC_URL.',
  );
}

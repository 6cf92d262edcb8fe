import { expect, test } from 'vitest';
import { landingUrl } from './client';

const ORIGIN = 'https://eom.example.com';

test('signing in leads on to the page that was asked for', () => {
  expect(landingUrl('/s/shop/proposals/2?tab=plan', ORIGIN)).toBe(
    `${ORIGIN}/s/shop/proposals/2?tab=plan`,
  );
});

test.each(['https://example.org', '//example.org', '/\\example.org', 'javascript:1', 'http://['])(
  'it never leads to %s',
  (next) => expect(landingUrl(next, ORIGIN)).toBe(ORIGIN),
);

import type { BetterAuthOptions } from 'better-auth';
import { genericOAuth } from 'better-auth/plugins/generic-oauth';
import type { Config } from '@/server/platform';
import { PERSON_NAME } from './accounts';

const OIDC_PROVIDER = 'oidc';

export function oidcPlugins(config: Config): NonNullable<BetterAuthOptions['plugins']> {
  const { EOM_OIDC_ISSUER: issuer, EOM_OIDC_CLIENT_ID: clientId } = config;
  if (!issuer || !clientId) return [];
  const clientSecret = config.EOM_OIDC_CLIENT_SECRET;
  return [
    genericOAuth({
      config: [
        {
          providerId: OIDC_PROVIDER,
          discoveryUrl: `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`,
          clientId,
          clientSecret,
          // The one method that every provider must support.
          authentication: clientSecret ? 'basic' : undefined,
          scopes: ['openid', 'email', 'profile'],
          requireIdTokenVerification: true,
          mapProfileToUser: ({ name, email }) => ({
            name: PERSON_NAME.safeParse(name).data ?? email?.split('@')[0],
          }),
        },
      ],
    }),
  ];
}

/** Someone who was not invited gets an account only by a verified address in a listed domain. */
export function mayJoin(
  config: Config,
  user: { email?: string; emailVerified?: boolean },
): boolean {
  const domains = config.EOM_OIDC_DOMAINS?.toLowerCase().split(/[\s,]+/) ?? [];
  const domain = user.email?.toLowerCase().split('@').at(-1);
  return Boolean(user.emailVerified && domain && domains.includes(domain));
}

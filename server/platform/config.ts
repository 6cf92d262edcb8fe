import { existsSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';

function url(...protocols: string[]): z.ZodString {
  const starts = protocols.map((protocol) => `${protocol}://`).join(' or ');
  const isValid = (text: string): boolean =>
    URL.canParse(text) && protocols.includes(new URL(text).protocol.slice(0, -1));
  return z.string().refine(isValid, `must be a URL that starts with ${starts}`);
}

function count(least: number, fallback: number): z.ZodType<number> {
  const error = `must be a whole number, ${least} or more`;
  return z.coerce.number(error).int(error).min(least, error).default(fallback);
}

/** Every setting, under the name of its environment variable. */
const SETTINGS = z.object({
  EOM_DATA_DIR: z.string().default('.eom-data'),
  EOM_HOST: z.string().default('127.0.0.1'),
  EOM_PORT: z.coerce
    .number('must be a number')
    .refine((port) => Number.isInteger(port) && port >= 0 && port < 65536, 'must be 0 to 65535')
    .default(3000),
  EOM_PUBLIC_URL: url('http', 'https').optional(),
  EOM_BOOTSTRAP_TOKEN: z.string().regex(/^\S+$/, 'must not contain spaces').optional(),
  EOM_RECOVER_ADMIN: z.string().optional(),
  EOM_OIDC_ISSUER: url('http', 'https').optional(),
  EOM_OIDC_CLIENT_ID: z.string().optional(),
  EOM_OIDC_CLIENT_SECRET: z.string().optional(),
  EOM_OIDC_NAME: z.string().default('single sign-on'),
  EOM_OIDC_DOMAINS: z.string().optional(),
  EOM_SMTP_URL: url('smtp', 'smtps').optional(),
  EOM_MAIL_FROM: z.string().optional(),
  EOM_LOG_LEVEL: z
    .enum(
      ['debug', 'info', 'warn', 'error', 'silent'],
      'must be debug, info, warn, error or silent',
    )
    .default('warn'),
  EOM_RATE_LIMIT: count(1, 60_000),
  EOM_NIGHTLY_BACKUPS: count(0, 7),
  DATABASE_URL: url('postgresql', 'postgres').optional(),
  EOM_FALKORDB_URL: z
    .union([z.literal('off'), url('redis', 'rediss', 'falkor', 'falkors')], {
      error: 'must be `off`, or a URL that starts with redis:// or rediss://',
    })
    .optional(),
  EOM_ELASTICSEARCH_URL: url('http', 'https').optional(),
  EMBEDDING_MODEL_ENDPOINT: url('http', 'https').optional(),
  EMBEDDING_MODEL_NAME: z.string().default('text-embedding-3-small'),
  EMBEDDING_MODEL_API_KEY: z.string().optional(),
  EMBEDDING_LOCAL_MODEL: z.string().optional(),
});

export type Config = z.infer<typeof SETTINGS>;

/** Throws one error that names each wrong setting, but never its value, which may be a secret. */
export function readConfig(env: Record<string, string | undefined>): Config {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value));
  const result = SETTINGS.refine(
    (settings) => !settings.EOM_OIDC_ISSUER || settings.EOM_OIDC_CLIENT_ID,
    {
      path: ['EOM_OIDC_CLIENT_ID'],
      error: 'must be set when EOM_OIDC_ISSUER is',
    },
  ).safeParse(given);
  if (result.success) {
    return { ...result.data, EOM_DATA_DIR: path.resolve(result.data.EOM_DATA_DIR) };
  }
  const faults = result.error.issues.map((issue) => `${issue.path.join('.')} ${issue.message}.`);
  throw new Error(faults.join('\n'));
}

function findPackageRoot(folder: string): string {
  const isRoot = existsSync(path.join(folder, 'package.json')) || path.dirname(folder) === folder;
  return isRoot ? folder : findPackageRoot(path.dirname(folder));
}

/** Where the files that ship with the studio are, whether it runs from source or from `dist/`. */
export const PACKAGE_ROOT = findPackageRoot(import.meta.dirname);

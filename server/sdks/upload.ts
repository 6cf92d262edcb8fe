/** The two registries' protocols. A push may be repeated, so a version that is there is no fault. */
import { createHash } from 'node:crypto';
import { pythonMetadata } from '@/core/sdk';
import type { RegistryKind } from '@/core/sdk';
import type { SdkRegistry } from '@/server/db';
import { allowedUrl } from '@/server/notifications';
import type { Studio } from '@/server/platform';
import { textOf } from './packages';
import type { SdkPackage } from './packages';

const TIMEOUT_MS = 120_000;
const LONGEST_ANSWER = 2 ** 25;

interface Upload {
  studio: Studio;
  registry: SdkRegistry;
  file: SdkPackage;
  /** No later version has reached this registry. */
  isLatest: boolean;
}

interface Answer {
  status: number;
  text: string;
}

function authorization({ studio, registry: { kind, username, password } }: Upload): string {
  const secret = studio.secrets.decrypt(password);
  if (kind === 'npm' && !username) return `Bearer ${secret}`;
  return `Basic ${Buffer.from(`${username || '__token__'}:${secret}`).toString('base64')}`;
}

/** Follows no redirect, which could lead the password to a host that nobody allowed. */
async function send(upload: Upload, url: string, init: RequestInit = {}): Promise<Answer> {
  const response = await fetch(await allowedUrl(upload.studio, url), {
    ...init,
    headers: { ...init.headers, authorization: authorization(upload) },
    redirect: 'manual',
    signal: AbortSignal.any([upload.studio.stopping, AbortSignal.timeout(TIMEOUT_MS)]),
  });
  let text = '';
  for await (const chunk of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    text += chunk;
    if (text.length > LONGEST_ANSWER) break;
  }
  return { status: response.status, text };
}

function refusal({ status, text }: Answer): Error {
  const reason = text.replace(/<style[^]*?<\/style>|<[^<>]*>/g, ' ').replace(/\s+/g, ' ');
  return new Error(`The registry answered ${status}. ${reason.trim()}`.trim());
}

function digest(algorithm: string, { bytes }: SdkPackage, encoding: 'hex' | 'base64'): string {
  return createHash(algorithm).update(bytes).digest(encoding);
}

async function uploadToNpm(upload: Upload): Promise<void> {
  const { registry, file, isLatest } = upload;
  const { packageName: name, version, hash } = file.sdk;
  const base = registry.url.replace(/\/?$/, '/');
  const address = base + name.replace('/', '%2f');
  const tarball = `${name}-${version}.tgz`;
  const dist = {
    tarball: `${base}${name}/-/${tarball}`,
    shasum: digest('sha1', file, 'hex'),
    integrity: `sha512-${digest('sha512', file, 'base64')}`,
  };
  const manifest = JSON.parse(textOf(file.sdk, 'package.json')) as object;
  const attachment = {
    content_type: 'application/octet-stream',
    data: file.bytes.toString('base64'),
    length: file.bytes.length,
  };
  const body = JSON.stringify({
    _id: name,
    name,
    'dist-tags': { [isLatest ? 'latest' : 'previous']: version },
    versions: { [version]: { ...manifest, _id: `${name}@${version}`, dist } },
    readme: textOf(file.sdk, 'README.md'),
    _attachments: { [tarball]: attachment },
  });
  const headers = { 'content-type': 'application/json' };
  const answer = await send(upload, address, { method: 'PUT', headers, body });
  if (answer.status < 300) return;
  if (answer.status !== 403 && answer.status !== 409) throw refusal(answer);

  const listing = await send(upload, address);
  if (listing.status !== 200) throw refusal(answer);
  const { versions } = JSON.parse(listing.text) as {
    versions?: Record<string, { eom?: { schemaHash?: string } }>;
  };
  if (!versions?.[version]) throw refusal(answer);
  if (versions[version].eom?.schemaHash === hash) return;
  throw new Error(`The registry has another \`${name}\` ${version}, not made from this schema.`);
}

async function uploadToPython(upload: Upload): Promise<void> {
  const { registry, file } = upload;
  const metadata = Object.entries(pythonMetadata(file.sdk)).map(([key, value]) => [
    key.toLowerCase().replaceAll('-', '_'),
    value,
  ]);
  const fields: Record<string, string> = {
    ':action': 'file_upload',
    protocol_version: '1',
    filetype: 'bdist_wheel',
    pyversion: 'py3',
    sha256_digest: digest('sha256', file, 'hex'),
    description: textOf(file.sdk, 'README.md'),
    ...Object.fromEntries(metadata),
  };
  const body = new FormData();
  for (const [key, value] of Object.entries(fields)) body.set(key, value);
  body.set('content', new Blob([new Uint8Array(file.bytes)]), file.fileName);
  const answer = await send(upload, registry.url, { method: 'POST', body });
  const isThere =
    answer.status === 409 || (answer.status === 400 && /already exist/i.test(answer.text));
  if (answer.status >= 300 && !isThere) throw refusal(answer);
}

export const UPLOADERS: Record<RegistryKind, (upload: Upload) => Promise<void>> = {
  npm: uploadToNpm,
  python: uploadToPython,
};

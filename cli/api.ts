/** How the commands reach a server: `EOM_URL`, `EOM_TOKEN` and `--space`. */
import { createTRPCClient, httpLink } from '@trpc/client';
import type { TRPCClient } from '@trpc/client';
import type { Command } from 'commander';
import type { AppRouter } from '@/server/api';
import { CliError } from './output';

export type Api = TRPCClient<AppRouter>;

const DEFAULT_URL = 'http://127.0.0.1:3000';

interface ErrorBody {
  error?: {
    code?: string;
    message?: string;
    details?: object;
    data?: { code: string; details?: object };
  };
}

export function serverUrl(): string {
  const url = process.env.EOM_URL?.trim() || DEFAULT_URL;
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new CliError(`EOM_URL must be a URL such as ${DEFAULT_URL}.`, 2);
  }
  return new URL(url).origin;
}

function apiToken(): string {
  const token = process.env.EOM_TOKEN?.trim();
  if (token && /^[!-~]+$/.test(token)) return token;
  throw new CliError('Set EOM_TOKEN to an API token. Your account page in the studio makes one.');
}

async function refusalIn(response: Response): Promise<CliError> {
  const { error } = (await response.json().catch(() => ({}))) as ErrorBody;
  if (!error?.message) {
    const message = `${serverUrl()} answered with HTTP ${response.status}. Is EOM Studio running there?`;
    return new CliError(message, 1, 'unreachable');
  }
  const { code = 'refused', details } = error.data ?? error;
  return new CliError(error.message, 1, code.toLowerCase(), details);
}

/** For uploads and downloads. Anything but success is thrown as a `CliError`. */
export async function fetchApi(path: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  headers.set('authorization', `Bearer ${apiToken()}`);
  const response = await fetch(serverUrl() + path, { ...init, headers, redirect: 'error' }).catch(
    ({ cause, message }: Error) => {
      const reason = cause instanceof Error && cause.message ? cause.message : message;
      const advice = 'Start it with `eom serve`, or set EOM_URL.';
      throw new CliError(`Cannot reach ${serverUrl()} (${reason}). ${advice}`, 1, 'unreachable');
    },
  );
  if (!response.ok) throw await refusalIn(response);
  return response;
}

export function connect(): Api {
  const link = httpLink({
    url: '/api/trpc',
    methodOverride: 'POST',
    fetch: (path, init) => fetchApi(String(path), init as RequestInit),
  });
  return createTRPCClient<AppRouter>({ links: [link] });
}

/** For a command that works in one Space. */
export async function connectToSpace(command: Command): Promise<{ api: Api; space: string }> {
  const api = connect();
  const named = command.optsWithGlobals<{ space?: string }>().space ?? process.env.EOM_SPACE;
  if (named) return { api, space: named };
  const names = (await api.spaces.list.query()).map(({ name }) => name);
  if (names.length === 1) return { api, space: names[0]! };
  const choice = names.length > 0 ? `one of ${names.join(', ')}` : 'you have none yet';
  throw new CliError(`Name a Space with --space: ${choice}.`, 2);
}

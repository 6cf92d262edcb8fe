import type { Context } from '@/server/platform';

/** An endpoint that tRPC does not suit: a stream, a download or an upload. The caller is signed in. */
export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Such as `/api/spaces/:space/audit.csv`. */
  path: string;
  /** The default suits JSON; a route that streams its body may allow more. */
  maxBodyBytes?: number;
  /** Enters a Space through `enterSpace`. A `StudioError` becomes the response. */
  handle(context: Context, request: Request, params: Record<string, string>): Promise<Response>;
}

function matchPath(pattern: string, pathname: string): Record<string, string> | undefined {
  const expected = pattern.split('/');
  const given = pathname.split('/');
  if (expected.length !== given.length) return undefined;
  const params: Record<string, string> = {};
  for (const [index, part] of expected.entries()) {
    if (part.startsWith(':')) params[part.slice(1)] = decodeURIComponent(given[index]!);
    else if (part !== given[index]) return undefined;
  }
  return params;
}

export function findRoute(
  routes: Route[],
  method: string,
  pathname: string,
): { route: Route; params: Record<string, string> } | undefined {
  for (const route of routes) {
    const params = route.method === method ? matchPath(route.path, pathname) : undefined;
    if (params) return { route, params };
  }
  return undefined;
}

import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import path from 'node:path';
import { PACKAGE_ROOT } from '@/server/platform';
import { pagePolicy } from './security';

/** `none` serves the API alone. */
export type PagesMode = 'built' | 'development' | 'none';

export interface Pages {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  close(): Promise<void>;
}

const NO_PAGES: Pages = {
  async handle(_request, response) {
    response
      .writeHead(404)
      .end('This server has no pages. Run `npm run build` and start it again.');
  },
  close: () => Promise.resolve(),
};

export async function preparePages(mode: PagesMode, httpServer: Server): Promise<Pages> {
  const dev = mode === 'development';
  const isBuilt = existsSync(path.join(PACKAGE_ROOT, '.next/BUILD_ID'));
  if (mode === 'none' || (!dev && !isBuilt)) return NO_PAGES;

  const NODE_ENV = dev ? 'development' : 'production';
  Object.assign(process.env, { NODE_ENV, NEXT_TELEMETRY_DISABLED: '1' });
  const { default: next } = await import('next');
  const app = next({ dev, dir: PACKAGE_ROOT, httpServer, quiet: !dev });
  await app.prepare();
  const render = app.getRequestHandler();
  return {
    handle(request, response) {
      const nonce = randomBytes(16).toString('base64');
      const policy = pagePolicy(nonce, dev);
      // Next.js takes the nonce for its own scripts from the request's policy.
      Object.assign(request.headers, { 'content-security-policy': policy, 'x-nonce': nonce });
      response.setHeader('content-security-policy', policy);
      return render(request, response);
    },
    close: () => app.close(),
  };
}

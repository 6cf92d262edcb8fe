import { z } from 'zod';
import { SDK_LANGUAGES } from '@/core/sdk';
import { enterSpace } from '@/server/policy';
import { buildSdk } from '@/server/sdks';
import type { Route } from '../route';
import { text } from '../trpc';
import { parse } from './v1/route';

const REQUEST = z.object({
  space: text(200),
  language: z.enum(SDK_LANGUAGES),
  version: text(50).optional(),
  skipAbstract: z.stringbool().optional(),
});

export const sdkRoute: Route = {
  method: 'GET',
  path: '/api/spaces/:space/sdks/:language',
  async handle(outer, request, params) {
    const query = Object.fromEntries(new URL(request.url).searchParams);
    const { space, ...wanted } = parse(REQUEST, { ...query, ...params });
    const context = await enterSpace(outer, space, 'space.read');
    const { bytes, fileName, mediaType } = await buildSdk(context, wanted);
    return new Response(new Uint8Array(bytes), {
      headers: {
        'content-type': mediaType,
        'content-disposition': `attachment; filename="${fileName}"`,
      },
    });
  },
};

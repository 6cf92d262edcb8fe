import { z } from 'zod';
import { EXPORT_FORMAT_NAMES } from '@/core/objects';
import { exportOf, importSpace } from '@/server/export';
import { StudioError } from '@/server/platform';
import { authorize, enterSpace } from '@/server/policy';
import { BRANCH, NAME } from '../inputs';
import type { Route } from '../route';
import { FILTERS, SORT } from '../selection';

const JSON_TEXT = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    context.addIssue('must be JSON');
    return z.NEVER;
  }
});

const EXPORT = z.object({
  format: z.enum(EXPORT_FORMAT_NAMES).default('space'),
  branch: BRANCH.optional(),
  type: NAME.optional(),
  filters: JSON_TEXT.pipe(FILTERS).optional(),
  sort: JSON_TEXT.pipe(SORT).optional(),
  base: z.url().max(1000).optional(),
});

function queryOf<Shape extends z.ZodType>(shape: Shape, { url }: Request): z.output<Shape> {
  const parsed = shape.safeParse(Object.fromEntries(new URL(url).searchParams));
  if (!parsed.success) throw new StudioError('BAD_REQUEST', z.prettifyError(parsed.error));
  return parsed.data;
}

export const exportRoute: Route = {
  method: 'GET',
  path: '/api/spaces/:space/export',
  async handle(context, request, { space = '' }) {
    const entered = await enterSpace(context, space, 'data.read');
    const { body, mediaType, fileName } = await exportOf(entered, queryOf(EXPORT, request));
    return new Response(body, {
      headers: {
        'content-type': `${mediaType}; charset=utf-8`,
        'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(fileName).replaceAll("'", '%27')}`,
      },
    });
  },
};

export const importRoute: Route = {
  method: 'POST',
  path: '/api/import',
  maxBodyBytes: Infinity,
  async handle(context, request) {
    await authorize(context, 'space.create');
    const { name } = queryOf(z.object({ name: NAME.optional() }), request);
    return Response.json(
      await importSpace(context, request.body as unknown as AsyncIterable<Uint8Array>, name),
    );
  },
};

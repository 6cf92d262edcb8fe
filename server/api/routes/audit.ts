import { z } from 'zod';
import { AUDIT_FILTER, AUDIT_FORMATS, exportAudit } from '@/server/audit';
import { StudioError } from '@/server/platform';
import { authorize, enterSpace } from '@/server/policy';
import type { Route } from '../route';

const QUERY = AUDIT_FILTER.extend({
  space: z.string().optional(),
  format: z.enum(AUDIT_FORMATS).default('csv'),
});

const MEDIA_TYPES = { csv: 'text/csv', jsonl: 'application/jsonl' };

/** The log of one Space, given `space`; else that of the whole installation. */
export const auditExportRoute: Route = {
  method: 'GET',
  path: '/api/audit',
  async handle(context, request) {
    const { data, error } = QUERY.safeParse(Object.fromEntries(new URL(request.url).searchParams));
    if (!data) throw new StudioError('BAD_REQUEST', z.prettifyError(error));
    const { space, format, ...filter } = data;
    if (!space) await authorize(context, 'studio.admin');
    const spaceId = space ? (await enterSpace(context, space, 'audit.read')).space.id : undefined;
    return new Response(exportAudit(context.studio, { ...filter, spaceId }, format), {
      headers: {
        'content-type': `${MEDIA_TYPES[format]}; charset=utf-8`,
        'content-disposition': `attachment; filename="audit.${format}"`,
      },
    });
  },
};

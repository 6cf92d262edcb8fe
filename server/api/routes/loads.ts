import { LARGEST_UPLOAD, readRejects, saveUpload } from '@/server/loading';
import { enterSpace } from '@/server/policy';
import type { Route } from '../route';

/** The body is the file, and `?name=` what it is called. */
export const uploadRoute: Route = {
  method: 'POST',
  path: '/api/spaces/:space/uploads',
  maxBodyBytes: LARGEST_UPLOAD,
  async handle(context, request, { space }) {
    const inSpace = await enterSpace(context, space!, 'data.write');
    const given = new URL(request.url).searchParams.get('name') ?? '';
    const name = given.replace(/\p{Cc}/gu, '').slice(-255) || 'upload';
    const body = request.body as AsyncIterable<Uint8Array> | null;
    return Response.json(await saveUpload(inSpace, name, body ?? []));
  },
};

export const rejectsRoute: Route = {
  method: 'GET',
  path: '/api/spaces/:space/loads/:load/rejects',
  async handle(context, _request, { space, load }) {
    const inSpace = await enterSpace(context, space!, 'data.read');
    return new Response(await readRejects(inSpace, load!), {
      headers: {
        'content-type': 'text/csv; charset=utf-8',
        'content-disposition': 'attachment; filename="rejects.csv"',
      },
    });
  },
};

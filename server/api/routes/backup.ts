import { downloadBackup, uploadBackup } from '@/server/backup';
import { authorize } from '@/server/policy';
import type { Route } from '../route';

export const backupRoute: Route = {
  method: 'POST',
  path: '/api/backup',
  async handle(context) {
    await authorize(context, 'studio.admin');
    const { body, bytes } = await downloadBackup(context);
    return new Response(body, {
      headers: { 'content-type': 'application/gzip', 'content-length': String(bytes) },
    });
  },
};

export const restoreRoute: Route = {
  method: 'POST',
  path: '/api/restore',
  maxBodyBytes: Infinity,
  async handle(context, request) {
    await authorize(context, 'studio.admin');
    return Response.json(await uploadBackup(context, request.body!));
  },
};

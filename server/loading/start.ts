import { randomUUID } from 'node:crypto';
import { inDependencyOrder } from '@/core/loading';
import type { Model } from '@/core/model';
import { recordAudit } from '@/server/audit';
import { toJson } from '@/server/db';
import type { Load } from '@/server/db';
import { enqueue } from '@/server/jobs';
import { requireGraph, StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { snapshotOf } from '@/server/schemas';
import { loadJob, runGroup } from './job';
import { planLoad } from './plan';
import type { LoadRequest } from './request';
import type { SavedPlan } from './run';
import { requireUpload } from './uploads';
import type { Upload } from './uploads';

type Step = SavedPlan & { upload: Upload; source?: string };

async function planStep(context: SpaceContext, model: Model, request: LoadRequest): Promise<Step> {
  const { source, xsd } = request;
  const upload = await requireUpload(context, request.upload);
  try {
    const { mapping, columns, problems } = await planLoad(model, { ...upload, xsd }, request);
    if (problems.length === 0) return { upload, source, mapping, columns, xsd };
    const message = problems.map((problem) => problem.message).join('\n');
    throw new StudioError('UNPROCESSABLE_CONTENT', message, { option: problems[0]!.option });
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
    throw new StudioError(error.code, `${upload.name}: ${error.message}`, {
      ...error.details,
      upload: upload.id,
    });
  }
}

/** Every file is planned first, so a question about the last comes before the first is written. */
async function recordGroup(
  context: SpaceContext,
  requests: LoadRequest[],
  { isDryRun, runAt }: { isDryRun: boolean; runAt?: Date },
): Promise<Load[]> {
  const { studio, actor, space } = context;
  requireGraph(studio);
  const { model } = await snapshotOf(context);
  const steps: Step[] = [];
  for (const request of requests) steps.push(await planStep(context, model, request));
  const groupId = randomUUID();
  const common = { groupId, isDryRun, spaceId: space.id, userId: actor.id, userEmail: actor.email };
  const data = inDependencyOrder(model, steps).map(({ upload, source, ...plan }, position) => ({
    ...common,
    position,
    source,
    uploadId: upload.id,
    fileName: upload.name,
    fileBytes: upload.bytes,
    type: plan.mapping.type,
    mapping: toJson(plan),
  }));
  return studio.transaction(async (tx) => {
    const loads = await tx.load.createManyAndReturn({ data });
    for (const { id, type, fileName, source } of loads) {
      const action = isDryRun ? 'load.dry_run' : 'load.start';
      await recordAudit(tx, context, { action, target: type, details: { id, fileName, source } });
    }
    await enqueue(tx, loadJob, { groupId }, { runAt });
    return loads;
  });
}

/** Queues the files in dependency order. Gives the id of their group. */
export async function startLoads(
  context: SpaceContext,
  requests: LoadRequest[],
  isDryRun: boolean,
): Promise<string> {
  return (await recordGroup(context, requests, { isDryRun }))[0]!.groupId;
}

/** Loads the files before it returns. Its job is only for the case that this process dies. */
export async function loadNow(context: SpaceContext, requests: LoadRequest[]): Promise<void> {
  const runAt = new Date(Date.now() + 60_000);
  const [first] = await recordGroup(context, requests, { isDryRun: false, runAt });
  await runGroup(context.studio, first!.groupId, false);
}

import { EXPORT_FORMATS } from '@/core/objects';
import type { ExportFormat } from '@/core/objects';
import { owlOf, printJsonLd, printTurtle } from '@/core/rdf';
import { MAIN } from '@/core/repository';
import { recordAudit } from '@/server/audit';
import type { Selection } from '@/server/objects';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { snapshotOf } from '@/server/schemas';
import { incidenceMatrix } from './matrix';
import { atOneMoment } from './moment';
import { spaceStream } from './space/write';
import { exportTable } from './tables';

export interface ExportRequest extends Partial<Selection> {
  format: ExportFormat;
  branch?: string;
  /** The start of the ontology's own IRIs. */
  base?: string;
}

export interface Download {
  fileName: string;
  mediaType: string;
  body: ReadableStream<Uint8Array>;
}

async function* ontology(
  context: SpaceContext,
  { format, branch, base }: ExportRequest,
): AsyncGenerator<string> {
  const { name, description, version } = context.space;
  const { model } = await snapshotOf(context, branch);
  const own = `${context.studio.url}/s/${encodeURIComponent(name)}/types/`;
  const document = owlOf(model, { name, description, version, base: base ?? own });
  yield format === 'turtle' ? printTurtle(document) : printJsonLd(document);
}

function textOf(context: SpaceContext, request: ExportRequest): AsyncGenerator<string> {
  const { format, branch, type, filters, sort } = request;
  if (format === 'csv' || format === 'jsonl') {
    if (type === undefined)
      throw new StudioError('BAD_REQUEST', `Name the type whose records to export as ${format}.`);
    return exportTable(context, branch, { type, filters, sort }, format);
  }
  if (type !== undefined || filters?.length || sort?.length) {
    throw new StudioError(
      'BAD_REQUEST',
      'A type, a filter or a sort applies only to the formats csv and jsonl.',
    );
  }
  if (format === 'matrix') return atOneMoment(context, branch, incidenceMatrix);
  if (format !== 'space') return ontology(context, request);
  return atOneMoment(context, branch, (view) => spaceStream(context.space, view));
}

/** What cannot be exported is thrown from here. A later failure breaks the stream off. */
export async function exportOf(context: SpaceContext, request: ExportRequest): Promise<Download> {
  const { format, type, branch = MAIN } = request;
  const text = textOf(context, request);
  const audit = {
    action: 'data.export',
    target: type ?? context.space.name,
    details: { format, branch },
  };
  const first = await text.next();
  const body = new ReadableStream<Uint8Array>({
    start(stream) {
      if (!first.done) stream.enqueue(Buffer.from(first.value));
    },
    async pull(stream) {
      const next = await text.next();
      if (next.done) stream.close();
      else stream.enqueue(Buffer.from(next.value));
    },
    cancel: async () => void (await text.return(undefined)),
  });
  await context.studio.transaction((tx) => recordAudit(tx, context, audit));
  const { extension, mediaType } = EXPORT_FORMATS[format];
  return { fileName: `${type ?? context.space.name}.${extension}`, mediaType, body };
}

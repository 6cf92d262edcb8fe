import { csvLine } from '@/core/text';
import type { Studio } from '@/server/platform';
import { searchAudit } from './search';
import type { AuditFilter, AuditItem } from './search';

export const AUDIT_FORMATS = ['csv', 'jsonl'] as const;

const PAGE_SIZE = 1000;
// The byte order mark makes Excel read it as UTF-8.
const CSV_HEADER = '\uFEFFid,at,space,actor,tokenId,action,target,details\r\n';

function asCsv({ id, at, space, actor, tokenId, action, target, details }: AuditItem): string {
  const when = at.toISOString();
  return csvLine([id, when, space, actor, tokenId, action, target, JSON.stringify(details)]);
}

function asJsonLine(item: AuditItem): string {
  return `${JSON.stringify(item)}\n`;
}

/** Reads a page at a time, as fast as the stream is read. */
export function exportAudit(
  studio: Studio,
  filter: AuditFilter,
  format: (typeof AUDIT_FORMATS)[number],
): ReadableStream<Uint8Array> {
  let cursor: number | null = null;
  return new ReadableStream({
    start(stream) {
      if (format === 'csv') stream.enqueue(Buffer.from(CSV_HEADER));
    },
    async pull(stream) {
      const page = await searchAudit(studio, { ...filter, cursor, limit: PAGE_SIZE });
      stream.enqueue(Buffer.from(page.items.map(format === 'csv' ? asCsv : asJsonLine).join('')));
      cursor = page.nextCursor;
      if (cursor === null) stream.close();
    },
  });
}

export const EXPORT_FORMATS = {
  space: { extension: 'eom.jsonl', mediaType: 'application/jsonl' },
  csv: { extension: 'csv', mediaType: 'text/csv' },
  jsonl: { extension: 'jsonl', mediaType: 'application/jsonl' },
  matrix: { extension: 'mtx', mediaType: 'text/plain' },
  turtle: { extension: 'ttl', mediaType: 'text/turtle' },
  jsonld: { extension: 'jsonld', mediaType: 'application/ld+json' },
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export const EXPORT_FORMAT_NAMES = Object.keys(EXPORT_FORMATS) as ExportFormat[];

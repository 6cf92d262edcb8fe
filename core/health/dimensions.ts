export const WINDOW_DAYS = 90;

/** `idle` says why a dimension can have nothing to measure. */
export const DIMENSIONS = [
  { name: 'completeness', label: 'Completeness', weight: 25, idle: 'Nothing is defined yet.' },
  { name: 'dry', label: 'DRY conformance', weight: 20, idle: 'Nothing is defined yet.' },
  {
    name: 'governance',
    label: 'Change governance',
    weight: 20,
    idle: `No change in ${WINDOW_DAYS} days, no sunset, and no store to compare.`,
  },
  { name: 'freshness', label: 'Freshness', weight: 20, idle: 'No source states an interval.' },
  {
    name: 'utilisation',
    label: 'Utilisation',
    weight: 15,
    idle: 'No read or action has been recorded yet.',
  },
] as const;

export type DimensionName = (typeof DIMENSIONS)[number]['name'];

/** Each is a proportion, and `label` says of what. Those of one dimension weigh the same. */
export const CRITERIA = {
  description: { dimension: 'completeness', label: 'definitions have a description' },
  steward: { dimension: 'completeness', label: 'types have a steward' },
  key: { dimension: 'completeness', label: 'object types have a key' },
  sensitivity: { dimension: 'completeness', label: 'object types have a sensitivity' },
  duplicate: { dimension: 'dry', label: 'definitions have no duplicate' },
  repetition: { dimension: 'dry', label: 'properties repeat no other' },
  notice: { dimension: 'governance', label: 'releases broke nothing without notice' },
  rollback: { dimension: 'governance', label: 'releases were not rolled back' },
  drift: { dimension: 'governance', label: 'stores match the schema' },
  sunset: { dimension: 'governance', label: 'sunsets are not overdue' },
  load: { dimension: 'freshness', label: 'sources were loaded in time' },
  read: { dimension: 'utilisation', label: 'types were read' },
  run: { dimension: 'utilisation', label: 'actions were run' },
} satisfies Record<string, { dimension: DimensionName; label: string }>;

export type Criterion = keyof typeof CRITERIA;

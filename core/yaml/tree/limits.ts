export const YAML_LIMITS = {
  /** Characters between one `---` and the next. */
  documentSize: 5_000_000,
  /** Levels of maps and lists. */
  depth: 64,
  /** Characters that the aliases of one file may stand for, with ten more for each value. */
  aliasExpansion: 5_000_000,
} as const;

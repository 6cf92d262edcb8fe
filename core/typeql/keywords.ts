export const QUERY_KEYWORDS = ['define', 'undefine', 'redefine'] as const;
export const KIND_KEYWORDS = ['entity', 'relation', 'attribute'] as const;
export const CLAUSE_KEYWORDS = ['sub', 'owns', 'plays', 'relates', 'value'] as const;

export const ANNOTATION_NAMES = [
  'abstract',
  'card',
  'distinct',
  'doc',
  'independent',
  'key',
  'meta',
  'range',
  'regex',
  'unique',
  'values',
] as const;

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** TypeQL 3 refuses these as names. */
export const RESERVED_WORDS = words(`
  alias as asc attribute define delete desc end entity false fetch first from fun given has iid in
  insert is isa last links match not of or owns plays put redefine relates relation return role
  struct sub true try undefine update with
`);

export const VALUE_TYPE_KEYWORDS = words(
  'boolean date datetime datetime-tz decimal double duration integer string',
);

export const REDUCERS = words('count list max mean median min std sum');

export const BUILT_IN_FUNCTIONS = words('abs ceil floor iid label len length max min round');

/** Words that begin a stage of a pipeline. */
export const STAGE_KEYWORDS = words(`
  delete distinct fetch given insert limit match offset put reduce require select sort update
`);

/** Every word with a meaning in some dialect, for highlighting. Many may also be names. */
export const KEYWORDS: ReadonlySet<string> = new Set([
  ...RESERVED_WORDS,
  ...STAGE_KEYWORDS,
  ...words(
    'abstract check contains datatype groupby key label let like regex rule then value when',
  ),
]);

export function isOneOf<Word extends string>(list: readonly Word[], text: string): text is Word {
  return (list as readonly string[]).includes(text);
}

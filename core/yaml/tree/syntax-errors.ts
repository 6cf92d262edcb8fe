import type { YAMLError } from 'yaml';

const QUOTE_ADVICE = 'Check the indentation, and put a value that holds `: ` in quotes.';

const EXPLANATIONS: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'YAML cannot be indented with tabs. Use spaces.',
  BAD_DQ_ESCAPE:
    'In double quotes a backslash starts an escape, and this is none. Use single quotes, or double the backslash.',
  BLOCK_AS_IMPLICIT_KEY: `A key cannot start here. ${QUOTE_ADVICE}`,
  MULTILINE_IMPLICIT_KEY:
    'This line is not `key: value`. Is the colon, or the space after it, missing?',
};

/** What pasting from a page or a chat leaves in a line. */
const PASTED: [RegExp, string][] = [
  [/^\s*```/, 'This is the fence of a Markdown code block. Remove it.'],
  [/^ *\u00A0|:\u00A0/, 'This line has a no-break space where YAML needs an ordinary one.'],
  [/^(<{7}|={7}|>{7})/, 'This is the marker of a merge conflict. Keep one side, and remove it.'],
];

export function explainSyntaxError({ code, message }: YAMLError, text: string, at: number): string {
  const start = text.lastIndexOf('\n', at - 1) + 1;
  const [line = ''] = text.slice(start, start + 200).split('\n');
  const pasted = PASTED.find(([pattern]) => pattern.test(line));
  if (pasted) return pasted[1];
  const advice = code === 'BAD_SCALAR_START' ? ' Put the value in quotes.' : '';
  return EXPLANATIONS[code] ?? `This is not valid YAML. ${message.replace(/\.$/, '')}.${advice}`;
}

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

export function explainSyntaxError({ code, message }: YAMLError): string {
  const advice = code === 'BAD_SCALAR_START' ? ' Put the value in quotes.' : '';
  return EXPLANATIONS[code] ?? `This is not valid YAML. ${message.replace(/\.$/, '')}.${advice}`;
}

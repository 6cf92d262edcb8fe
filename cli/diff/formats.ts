import { KIND_LABELS } from '@/core/model';
import type { ChangeClass } from '@/core/policy';
import { plural } from '../diagnostics';
import type { Place, Review, ReviewedEdit } from './review';

const MOST_DEPENDENTS = 8;

const HEADINGS: [ChangeClass, string][] = [
  ['BREAKING', 'Breaking'],
  ['NON_BREAKING', 'Non-breaking'],
  ['ADDITIVE', 'Additive'],
];

function verdictOf(review: Review): string {
  if (review.class === 'NONE') return 'NONE: both sides mean the same.';
  return `${review.class}: ${plural(review.edits.length, 'edit')}, a ${review.bump} version.`;
}

/** What a reader needs beyond the sentence. A harmless edit needs nothing. */
function notesOn(edit: ReviewedEdit): string[] {
  if (edit.class !== 'BREAKING') return edit.warnings;
  const names = edit.dependents.map(
    ({ kind, name, owner }) => `${KIND_LABELS[kind]} \`${name}\`${owner ? ` (\`${owner}\`)` : ''}`,
  );
  const hidden = names.splice(MOST_DEPENDENTS).length;
  const more = hidden > 0 ? ` and ${hidden} more` : '';
  return [
    `Breaks ${edit.breaks.join(', ')}. ${edit.reason}`,
    ...(names.length > 0 ? [`Affects ${names.join(', ')}${more}.`] : []),
    ...edit.warnings,
  ];
}

function sections(review: Review): [string, ReviewedEdit[]][] {
  return HEADINGS.flatMap(([changeClass, heading]) => {
    const edits = review.edits.filter((edit) => edit.class === changeClass);
    return edits.length > 0 ? [[`${heading} (${edits.length})`, edits]] : [];
  });
}

function asText(review: Review): string {
  const where = ({ file, line }: Place): string => `${file}:${line}`;
  const linesOf = (edit: ReviewedEdit): string[] => {
    const place = edit.newLocation ?? edit.oldLocation;
    const head = `  ${edit.summary}${place ? `  ${where(place)}` : ''}`;
    return [head, ...notesOn(edit).map((note) => `      ${note}`)];
  };
  return [
    ...sections(review).map(([heading, edits]) => [heading, ...edits.flatMap(linesOf)].join('\n')),
    review.renameSuggestions.map((hint) => `${hint.message}  ${where(hint.location)}`).join('\n'),
    verdictOf(review),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Users' words stand only within backticks, where Markdown takes them as text. */
function asMarkdown(review: Review): string {
  const linesOf = (edit: ReviewedEdit): string[] => [
    `- ${edit.summary}`,
    ...notesOn(edit).map((note) => `  - ${note}`),
  ];
  const hints = review.renameSuggestions.map(({ message }) => `- ${message}`);
  return [
    '## Schema changes',
    `**${verdictOf(review)}**`,
    ...sections(review).flatMap(([heading, edits]) => [
      `### ${heading}`,
      edits.flatMap(linesOf).join('\n'),
    ]),
    ...(hints.length > 0 ? ['### Possible renames', hints.join('\n')] : []),
  ].join('\n\n');
}

function annotation(level: string, title: string, message: string, place?: Place): string {
  const escape = (text: string, special: RegExp): string =>
    text.replace(special, encodeURIComponent);
  const properties = Object.entries({
    file: place?.file,
    line: place?.line,
    col: place?.column,
    title,
  })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${level} ${properties.join(',')}::${escape(message, /[%\r\n]/g)}`;
}

/** GitHub Actions' workflow commands. What is removed has no line in the new files to stand on. */
function asAnnotations(review: Review): string {
  const levelOf = (edit: ReviewedEdit): string => {
    if (edit.class === 'BREAKING') return 'error';
    return edit.warnings.length > 0 ? 'warning' : 'notice';
  };
  return [
    ...review.edits.map((edit) => {
      const message = [edit.summary, ...notesOn(edit)].join('\n');
      return annotation(levelOf(edit), `${edit.class} ${edit.path}`, message, edit.newLocation);
    }),
    ...review.renameSuggestions.map(({ message, location }) =>
      annotation('warning', 'Is this a rename?', message, location),
    ),
    verdictOf(review),
  ].join('\n');
}

export const FORMATS = { text: asText, markdown: asMarkdown, github: asAnnotations };

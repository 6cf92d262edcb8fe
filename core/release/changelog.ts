import { describeEdit } from '@/core/diff';
import type { ChangeClass, ClassifiedEdit } from '@/core/policy';

const HEADING = '# Changelog\n';

const SECTIONS: [ChangeClass, string][] = [
  ['BREAKING', 'Breaking'],
  ['ADDITIVE', 'Added'],
  ['NON_BREAKING', 'Changed'],
];

export interface ChangelogEntry {
  version: string;
  date: Date;
  /** Plain text: the title, and what else there is to say. */
  paragraphs: string[];
  edits: readonly ClassifiedEdit[];
}

/** One line that Markdown shows as it was typed. Names in backticks stay code. */
function asText(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/(?<!`)`[^`]+`(?!`)|[\\`*_[\]<>&~|]|^[#+=-]/g, (found) =>
      found.length > 1 ? found : `\\${found}`,
    );
}

/** The changelog with the entry on top. */
export function withChangelogEntry(changelog: string | undefined, entry: ChangelogEntry): string {
  const sections = SECTIONS.flatMap(([changeClass, title]) => {
    const edits = entry.edits.filter((edit) => edit.class === changeClass);
    const lines = edits.map((edit) => `- ${asText(describeEdit(edit))}`);
    return lines.length > 0 ? [`### ${title}`, lines.join('\n')] : [];
  });
  const heading = `## ${entry.version} (${entry.date.toISOString().slice(0, 10)})`;
  const blocks = [heading, ...entry.paragraphs.map(asText), ...sections];
  return `${HEADING}\n${blocks.join('\n\n')}\n${changelog?.slice(HEADING.length) ?? ''}`;
}

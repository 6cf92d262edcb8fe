import type { Model } from '@/core/model';
import { typeqlLabels } from './labels';
import type { TypeqlLabels } from './labels';
import type { Phrase } from './phrase';

const INDENT = '  ';

/** What the printers of one model share. */
export class Writer {
  readonly labels: TypeqlLabels;
  readonly notes = new Set<string>();

  constructor(
    readonly model: Model,
    /** For a TypeDB server: all that can be is spelt out in TypeQL itself, with no comments. */
    readonly standalone: boolean,
  ) {
    this.labels = typeqlLabels(model);
  }

  /** Notes something that TypeDB will not enforce. */
  unenforced(what: string): void {
    const fate = this.standalone ? 'It is left out' : 'It is kept in a comment';
    this.notes.add(`TypeQL has no form for ${what}. ${fate}, and TypeDB does not enforce it.`);
  }

  relabelled(name: string, label: string): void {
    if (name !== label)
      this.notes.add(
        `\`${name}\` is called \`${label}\` in TypeQL, where its own name is reserved or taken.`,
      );
  }

  lines(phrase: Phrase, text: string, indent = ''): string {
    const comments = this.standalone ? [] : phrase.comments;
    return [...comments, text].map((line) => indent + line).join('\n');
  }

  /** The head and the `inline` clauses on one line, and each of the `members` on its own. */
  statement(head: Phrase, inline: Phrase[], members: Phrase[], afterHead = ','): string {
    const first = this.lines(head, [head, ...inline].join(', '));
    const rest = members.map((member) => this.lines(member, member.toString(), INDENT));
    return rest.length > 0 ? `${first}${afterHead}\n${rest.join(',\n')};` : `${first};`;
  }
}

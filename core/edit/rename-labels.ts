/** Where a label in TypeQL is not simply a name in the model. */
import type { Ref, SourceFile, SourceRange, TextEdit } from '@/core/model';
import type { Statement, TypeStatement } from '@/core/typeql';
import type { Mention } from './mentions';

function isAmong(ranges: SourceRange[], { range }: Ref): boolean {
  return ranges.some(({ file, start }) => file === range.file && start === range.start);
}

/** The values of the `# @name` comments on these labels. */
export function namesInComments(statements: Statement[], labels: SourceRange[]): SourceRange[] {
  const labelled = statements
    .filter((statement) => statement.is === 'type')
    .flatMap((statement) => [
      statement,
      ...statement.clauses.map((clause) => ({ ...clause, name: clause.target })),
    ]);
  return labelled.flatMap(({ name, directives }) =>
    directives
      .filter(({ key }) => key.name === 'name' && isAmong(labels, name))
      .map(({ value }) => value.range),
  );
}

function relabelled({ text }: SourceFile, attribute: TypeStatement, to: string): TextEdit {
  const { range, name, directives } = attribute;
  const start = Math.min(range.start, ...directives.map((directive) => directive.range.start));
  const written = text.slice(start, name.range.start) + to + text.slice(name.range.end, range.end);
  return { range: { ...range, start }, text: written.replace(/#+ *@name\b.*\s*/, '') };
}

/**
 * A local property is an `owns` of an attribute marked `# @local`. Those that are renamed get one
 * with the new name: their own where no one else owns it, and otherwise a copy.
 */
export function renameLocalAttributes(
  files: ReadonlyMap<string, SourceFile>,
  statements: Statement[],
  mentions: Mention[],
  renamed: SourceRange[],
  to: string,
): TextEdit[] {
  const isRenamed = (ref: Ref): boolean => isAmong(renamed, ref);
  const types = statements.filter((statement) => statement.is === 'type');
  const owned = types.flatMap(({ clauses }) =>
    clauses.flatMap(({ keyword, target }) => (keyword === 'owns' ? target : [])),
  );
  const label = owned.find(isRenamed)?.name;
  const attribute = types.find(
    ({ name, directives }) =>
      name.name === label && directives.some(({ key }) => key.name === 'local'),
  );
  if (!attribute) return [];

  const edit = relabelled(files.get(attribute.range.file)!, attribute, to);
  const toName = ({ range }: Ref): TextEdit => ({ range, text: to });
  if (owned.some((ref) => ref.name === label && !isRenamed(ref))) {
    const copy = { range: { ...edit.range, end: edit.range.start }, text: `${edit.text}\n` };
    return [copy, ...owned.filter(isRenamed).map(toName)];
  }
  const uses = mentions.filter(
    ({ ref, of }) => of === 'type' && ref.name === label && ref !== attribute.name,
  );
  return [edit, ...uses.map(({ ref }) => toName(ref))];
}

import path from 'node:path';
import { describeEdit, diffModels, formatPath } from '@/core/diff';
import type { Edit } from '@/core/diff';
import { impactOf } from '@/core/impact';
import type { Dependent } from '@/core/impact';
import { locateDiagnostics, locator } from '@/core/model';
import type { LocatedDiagnostic, Position, SourceRange } from '@/core/model';
import { CHANGE_CLASSES } from '@/core/policy';
import type { Bump, ChangeClass, Policy, Verdict } from '@/core/policy';
import type { Side } from './sides';

/** `file` is a path from the working directory, as a terminal or a CI job wants it. */
export interface Place extends Position {
  file: string;
}

export interface ReviewedEdit extends Verdict, Pick<Edit, 'kind' | 'reaches' | 'fingerprint'> {
  path: string;
  summary: string;
  before: unknown;
  after: unknown;
  dependents: Dependent[];
  oldLocation?: Place;
  newLocation?: Place;
}

export interface Review {
  class: ChangeClass;
  bump: Bump;
  /** The most severe first. */
  edits: ReviewedEdit[];
  renameSuggestions: { path: string; from: string; message: string; location: Place }[];
  diagnostics: LocatedDiagnostic[];
}

function placeFinder({ root, files, inFile }: Side): (range: SourceRange) => Place {
  const locate = locator(files);
  return (range) => {
    const { file, line, column } = locate(inFile(range));
    return { file: path.join(root, file), line, column };
  };
}

function renameAdvice(name: string, from: string, file: string): string {
  const hint = /\.ya?ml$/i.test(file)
    ? `\`renamed_from: ${from}\` to`
    : `\`# @renamed_from ${from}\` above`;
  return `Is \`${name}\` a rename of \`${from}\`? Add ${hint} it, and its data moves with it.`;
}

export function review(policy: Policy, before: Side, after: Side): Review {
  const diff = diffModels(before.model, after.model);
  // A folder without `eom.yaml` says nothing of the gates: pushed, it keeps those of its Space.
  const statesGates = [before, after].every(({ model }) => model.schema.settings.range);
  const classification = policy.classify(
    diff.edits.filter(({ kind }) => statesGates || kind !== 'gates_changed'),
  );
  const impact = impactOf(before.model, diff);
  const [inOld, inNew] = [placeFinder(before), placeFinder(after)];
  const edits = classification.edits.map((edit): ReviewedEdit => ({
    kind: edit.kind,
    path: formatPath(edit.path),
    class: edit.class,
    breaks: edit.breaks,
    summary: describeEdit(edit),
    bump: edit.bump,
    rule: edit.rule,
    reason: edit.reason,
    warnings: edit.warnings,
    changesGate: edit.changesGate,
    before: edit.before,
    after: edit.after,
    reaches: edit.reaches,
    dependents: impact.get(edit.fingerprint) ?? [],
    fingerprint: edit.fingerprint,
    oldLocation: edit.beforeRange && inOld(edit.beforeRange),
    newLocation: edit.afterRange && inNew(edit.afterRange),
  }));
  return {
    class: classification.class,
    bump: classification.bump,
    edits: edits.sort((a, b) => CHANGE_CLASSES.indexOf(b.class) - CHANGE_CLASSES.indexOf(a.class)),
    renameSuggestions: diff.renameSuggestions.map(({ path: at, from, nameRange }) => ({
      path: formatPath(at),
      from,
      message: renameAdvice(formatPath(at), from, after.inFile(nameRange).file),
      location: inNew(nameRange),
    })),
    diagnostics: locateDiagnostics(
      diff.diagnostics.map((found) => ({ ...found, range: after.inFile(found.range) })),
      after.files,
    ),
  };
}

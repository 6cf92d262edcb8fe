/** A Space's own Rego rules. They can only add refusals, so they tighten and never loosen. */
import { z } from 'zod';
import { formatPath } from '@/core/diff';
import type { SourceFile } from '@/core/model';
import type { Classification, Refusal } from '@/core/policy';
import { isBinaryFile, isPolicyFile } from '@/core/repository';
import { messageOf } from '@/server/platform';
import { canCompileRules, compileRules } from './compile-rules';
import { runRules } from './run-rules';

const TIME_LIMIT_MILLISECONDS = 10_000;
const MOST_REFUSALS = 100;
const LONGEST_MESSAGE = 1_000;

export interface SpaceRulesInput {
  /** All of main's files, and all of the merged result's. */
  main: readonly SourceFile[];
  proposed: readonly SourceFile[];
  changedFiles: readonly string[];
  classification: Classification;
}

export interface SpaceRulesResult {
  status: 'passed' | 'failed' | 'skipped';
  summary: string;
  refusals: Refusal[];
}

const DENIALS = z.array(
  z.union([z.string(), z.object({ rule: z.string().optional(), message: z.string() })]),
);

function isRule({ path }: SourceFile): boolean {
  return isPolicyFile(path) && !path.endsWith('_test.rego');
}

async function wasmOf(rules: SourceFile[], changedFiles: readonly string[]): Promise<Uint8Array> {
  const sources = rules.filter(({ path }) => !isBinaryFile(path));
  if (sources.length > 0 && (await canCompileRules())) return compileRules(sources);
  const [binary, ...others] = rules.filter(({ path }) => isBinaryFile(path));
  if (others.length > 0) throw new Error('`policies/` holds more than one .wasm file');
  if (!binary) {
    throw new Error('this server has no `opa` to compile them, and `policies/` has no .wasm file');
  }
  const hasChanged = ({ path }: SourceFile): boolean => changedFiles.includes(path);
  if (sources.some(hasChanged) && !hasChanged(binary)) {
    throw new Error(`this server has no \`opa\`, and \`${binary.path}\` was not built again`);
  }
  return Buffer.from(binary.text, 'base64');
}

function factsFor({ classification, changedFiles }: SpaceRulesInput): object {
  const edits = classification.edits.map((edit) => ({
    kind: edit.kind,
    path: formatPath(edit.path),
    element: { kind: edit.path.kind, name: edit.path.element },
    member: edit.path.member,
    player: edit.path.player,
    before: edit.before,
    after: edit.after,
    reaches: edit.reaches,
    class: edit.class,
    breaks: edit.breaks,
    file: (edit.afterRange ?? edit.beforeRange)?.file,
  }));
  return { class: classification.class, bump: classification.bump, edits, changedFiles };
}

async function denialsOf(wasm: Uint8Array, facts: object, timeLimit: number): Promise<Refusal[]> {
  const denials = DENIALS.safeParse(await runRules(wasm, facts, timeLimit));
  if (!denials.success) {
    throw new Error('`deny` in package `space` must be a set of messages, or of `{rule, message}`');
  }
  return denials.data.map((denial) => {
    const { rule = 'deny', message } = typeof denial === 'string' ? { message: denial } : denial;
    return { rule: `space.${rule.slice(0, 100)}`, message: message.slice(0, LONGEST_MESSAGE) };
  });
}

function broken(whose: string, thrown: unknown, wayForward: string): SpaceRulesResult {
  const summary = `${whose} rules cannot run.`;
  const fault = messageOf(thrown).slice(0, LONGEST_MESSAGE).replace(/\.$/, '');
  const message = `${whose} rules cannot run: ${fault}. ${wayForward}`;
  return { status: 'failed', summary, refusals: [{ rule: 'policy.error', message }] };
}

/** Main's rules judge a proposal, and any rules that it brings must be able to run. Never rejects. */
export async function checkSpaceRules(
  input: SpaceRulesInput,
  timeLimit = TIME_LIMIT_MILLISECONDS,
): Promise<SpaceRulesResult> {
  const { changedFiles } = input;
  const current = input.main.filter(isRule);
  const proposed = input.proposed.filter(isRule);
  const changesRules = changedFiles.some(isPolicyFile);
  if (current.length + proposed.length === 0) {
    return { status: 'skipped', summary: 'This Space has no rules of its own.', refusals: [] };
  }
  const facts = factsFor(input);
  if (changesRules && proposed.length > 0) {
    try {
      await denialsOf(await wasmOf(proposed, changedFiles), facts, timeLimit);
    } catch (thrown) {
      return broken('The proposed', thrown, 'Fix them and commit again.');
    }
  }
  // No rule can stand in the way of its own repair. The gate of a breaking change guards that.
  if (current.length === 0 || (changesRules && changedFiles.every(isPolicyFile))) {
    return { status: 'passed', summary: 'The new rules apply once they are merged.', refusals: [] };
  }
  try {
    const refusals = await denialsOf(await wasmOf(current, []), facts, timeLimit);
    if (refusals.length === 0) {
      return { status: 'passed', summary: "The Space's own rules allow it.", refusals };
    }
    const summary = `The Space's own rules refuse it (${refusals.length}).`;
    return { status: 'failed', summary, refusals: refusals.slice(0, MOST_REFUSALS) };
  } catch (thrown) {
    const wayForward = 'Repair them in a proposal that changes only files in `policies/`.';
    return broken("Main's", thrown, wayForward);
  }
}

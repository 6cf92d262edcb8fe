/**
 * The merge of schema files. Meaning and text are merged apart; the text is then brought into line
 * with the meaning, and read back. Whatever does not read back as it should is a conflict.
 */
import { rewriteSchema } from '@/core/edit';
import type { Diagnostic, SourceFile } from '@/core/model';
import type { ReadCache } from '@/core/read';
import { draftRange, writeByHand } from './by-hand';
import type { HandWritten } from './by-hand';
import { mergeDeclarations } from './declarations';
import type { Imposition } from './declarations';
import { excerptAt, excerptOf } from './excerpts';
import { findDisputes, findInvalid, unwritable } from './findings';
import type { Finding } from './findings';
import { errorsOf, readingOf } from './reading';
import type { Reading } from './reading';
import { alignRenames } from './renames';
import type { Alignment } from './renames';
import { sideTaken } from './resolutions';
import type { Resolver } from './resolutions';
import { mergeTexts } from './text/files';
import type { Conflict } from './types';
import { mapVersions } from './versions';
import type { Versions } from './versions';
import { wholeExcerpt } from './whole-files';

interface Setting {
  resolver: Resolver;
  cache: ReadCache;
  /** Whether a side has this error by itself, so that it is not the merge's doing. */
  isInherited(error: Diagnostic): boolean;
}

export class SchemaMerge {
  private readonly alignment: Alignment;
  private readonly impositions = new Map<string, Imposition>();
  /** Faults that have a resolution. Once it is applied they show no more, so they are kept here. */
  private readonly answered = new Map<string, Finding>();

  constructor(
    private readonly given: Versions<Reading>,
    private readonly setting: Setting,
  ) {
    this.alignment = alignRenames(given, setting.resolver, setting.cache);
  }

  /** Every conflict is listed, whether or not it has a resolution. */
  run(): { files: SourceFile[]; conflicts: Conflict[] } {
    const { resolver, cache } = this.setting;
    const expectation = mergeDeclarations(this.alignment, resolver, this.impositions);
    const texts = mergeTexts(
      mapVersions(this.alignment.versions, ({ files }) => files),
      expectation.verdicts,
      expectation.wanted,
    );
    const written = rewriteSchema(texts, expectation.wanted, { cache });
    const merged = readingOf(written.files, written.result);
    const known = [...findDisputes(this.alignment, expectation), ...this.answered.values()];
    const byHand = writeByHand(known, merged, resolver, cache);
    const faults = this.faultsOf(byHand, written.unwritten, known);
    if (faults.filter((fault) => this.answer(fault)).length > 0) return this.run();

    const findings = new Map(
      known.map((one) => [one.id, { ...one, problem: this.problemOf(one, byHand) }]),
    );
    for (const fault of faults) {
      const tried = findings.get(fault.id);
      findings.set(fault.id, { ...(tried ?? fault), problem: tried && fault.message });
    }
    const conflicts = [...findings.values()].map((finding) => this.conflictOf(finding, merged));
    return { files: [...byHand.reading.files.values()], conflicts };
  }

  /** What may be due to an open conflict, or is written over by hand, is not told apart from it. */
  private faultsOf(
    { reading, errors }: HandWritten,
    unwritten: string[],
    known: Finding[],
  ): Finding[] {
    const { resolver, isInherited } = this.setting;
    const open = new Set(known.filter(({ id }) => !resolver(id)).map(({ key }) => key));
    const byHand = new Set(known.filter(({ id }) => errors.has(id)).map(({ key }) => key));
    const blamed = new Set([...errors.values()].flat());
    const fresh = errorsOf(reading).filter((error) => !blamed.has(error) && !isInherited(error));
    const unsaid = unwritten.filter((key) => !open.has(key) && !byHand.has(key));
    if (unsaid.length > 0) return unsaid.map(unwritable);
    return findInvalid(fresh, reading, this.alignment).filter(
      ({ key, scopes }) => !open.has(key) && !scopes[0]!.some((part) => open.has(part.key)),
    );
  }

  /** Applies a fault's resolution, or applies it more widely. False when there is no more to try. */
  private answer(fault: Finding): boolean {
    const resolution = this.setting.resolver(fault.id);
    if (!resolution) return false;
    const earlier = this.answered.get(fault.id);
    const [scope, ...scopes] = 'take' in resolution ? (earlier ?? fault).scopes : [];
    if (earlier && !scope) return false;
    for (const { key, member, clash } of scope ?? []) {
      const imposition = this.impositions.get(key) ?? new Map();
      this.impositions.set(key, imposition.set(member, sideTaken(resolution, clash.facet)));
    }
    const clashes = scope?.map(({ clash }) => clash) ?? fault.clashes;
    this.answered.set(fault.id, { ...(earlier ?? fault), clashes, scopes });
    return true;
  }

  private problemOf({ id }: Finding, { errors }: HandWritten): string | undefined {
    const resolution = this.setting.resolver(id);
    if (!resolution || 'take' in resolution) return undefined;
    const own = errors.get(id)?.filter((error) => !this.setting.isInherited(error));
    if (!own) return "Another conflict's resolution already replaces or removes this text.";
    return own.length > 0 ? own.map(({ message }) => message).join(' ') : undefined;
  }

  private conflictOf(finding: Finding, merged: Reading): Conflict {
    const { key, scopes: _scopes, ...told } = finding;
    const excerpts = mapVersions(this.given, (reading, version) => {
      if (key !== undefined)
        return excerptOf(reading, this.alignment.formerKeys.get(key)?.[version] ?? key);
      const file = reading.files.get(finding.path);
      return file ? wholeExcerpt(file) : null;
    });
    const range = draftRange(finding, merged);
    return { ...told, ...excerpts, merged: range ? excerptAt(merged, range) : null };
  }
}

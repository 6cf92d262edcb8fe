import { author, sheetOf } from '@/core/authoring';
import type { Authored, Intent, Sheet } from '@/core/authoring';
import { renameEdits } from '@/core/edit';
import { schemaGraph } from '@/core/graph';
import type { Graph } from '@/core/graph';
import { mergeFiles } from '@/core/merge';
import type { MergeInput, MergeResult } from '@/core/merge';
import { locator } from '@/core/model';
import type { Location, Position, SourceFile, SourceRange, TextEdit } from '@/core/model';
import { readSchema } from '@/core/read';
import type { ReadCache } from '@/core/read';
import { withChanges } from '@/core/repository';
import type { FileChange } from '@/core/repository';
import { startSchemas } from '@/core/starter';
import type { StartedSchema } from '@/core/starter';
import { completeAt } from './completion';
import type { Completion } from './completion';
import { hoverAt } from './hover';
import { outlineOf } from './outline';
import type { OutlineEntry } from './outline';
import { renameSymbol } from './rename';
import type { Reading } from './rename';
import { reportOn } from './report';
import type { Report } from './report';
import { definitionOf, elementNamed, symbolAt, targetOf, typeAt } from './symbols';
import { offsetAt, touches } from './text';
import { isLegacy, upgradeLegacy } from './upgrade';
import type { Upgrade } from './upgrade';

export interface Place extends Position {
  file: string;
}

export interface LocatedEdit {
  range: Location;
  text: string;
}

/**
 * Answers an editor's questions about a set of files, in lines and columns and as plain data. After
 * a change it parses only the files that changed, and only when it is next asked.
 */
export class LanguageService {
  private files: SourceFile[] = [];
  private readonly cache: ReadCache = new WeakMap();
  private previous?: Reading['model'];
  private latest?: Reading & { locate(range: SourceRange): Location };

  update(changes: FileChange[]): void {
    if (changes.length === 0) return;
    this.files = withChanges(this.files, changes);
    this.previous = this.latest?.model ?? this.previous;
    this.latest = undefined;
  }

  check(openFile?: string): Report {
    return reportOn(this.read(), openFile);
  }

  graph(): Graph {
    return schemaGraph(this.read().model);
  }

  complete(place: Place): { range: Location; items: Completion[] } {
    const { range, items } = this.at(place, completeAt);
    return { range: this.read().locate(range), items };
  }

  hover(place: Place): { markdown: string; range: Location } | undefined {
    const hover = this.at(place, hoverAt);
    return hover && { ...hover, range: this.read().locate(hover.range) };
  }

  /** The extent of the name at a place, if the schema defines it. */
  nameAt(place: Place): Location | undefined {
    const symbol = this.at(place, symbolAt);
    return symbol && this.read().locate(symbol.range);
  }

  definition(place: Place): Location | undefined {
    const symbol = this.at(place, symbolAt);
    return symbol && this.read().locate(definitionOf(symbol).nameRange);
  }

  /** Every place that a rename would change, the definition included. */
  references(place: Place): Location[] {
    const { files, model, locate } = this.read();
    const symbol = this.at(place, symbolAt);
    return symbol
      ? renameEdits(files, model, targetOf(symbol), '').map(({ range }) => locate(range))
      : [];
  }

  outline(file: string): OutlineEntry[] {
    const { schema, locate } = this.read();
    return outlineOf(schema, file, locate);
  }

  typeAt(place: Place): string | undefined {
    return this.at(place, typeAt);
  }

  /** Where a type is defined. */
  locate(type: string): Location | undefined {
    const { model, locate } = this.read();
    const element = elementNamed(model, type);
    return element && locate(element.nameRange);
  }

  fixes(place: Place): { title: string; edits: LocatedEdit[] }[] {
    const offset = this.at(place, (_model, _file, at) => at);
    return this.read()
      .diagnostics.filter(({ range }) => range.file === place.file && touches(range, offset))
      .flatMap(({ fixes = [] }) => fixes)
      .map(({ title, edits }) => ({ title, edits: this.located(edits) }));
  }

  /** `published` are the files of main, against which the rename is declared. */
  rename(
    place: Place,
    to: string,
    published: SourceFile[],
  ): { edits: LocatedEdit[] } | { refusal: string } {
    const symbol = this.at(place, symbolAt);
    if (!symbol) return { refusal: 'There is no name here that the schema defines.' };
    const { cache } = this;
    const { model } = readSchema(this.reusing(published), { cache });
    const result = renameSymbol(this.read(), symbol, to, { cache, published: model });
    return 'edits' in result ? { edits: this.located(result.edits) } : result;
  }

  /** What the forms show, with `type` chosen. */
  sheet(type: string | undefined): Sheet {
    return sheetOf(this.read().model, type);
  }

  /** `published` are the files of main. Only a rename needs them. */
  author(intent: Intent, published: SourceFile[] | undefined): Authored {
    const { files, cache } = this;
    const main = published && readSchema(this.reusing(published), { cache, skipValidation: true });
    return author(files, intent, { cache, published: main?.model });
  }

  /** A new file, made from a CSV or Turtle file. */
  startFrom(source: SourceFile): Omit<StartedSchema, 'elements'> {
    const { file, notes } = startSchemas([source], this.files, { cache: this.cache })[0]!;
    return { file, notes };
  }

  /** These files as one side of a merge. */
  mergeWith({ base, theirs, resolutions }: Omit<MergeInput, 'ours'>): MergeResult {
    const sides = { base: this.reusing(base), ours: this.files, theirs: this.reusing(theirs) };
    return mergeFiles({ ...sides, resolutions }, { cache: this.cache });
  }

  isLegacy(): boolean {
    return this.files.some(isLegacy);
  }

  upgrade(): Upgrade {
    return upgradeLegacy(this.files);
  }

  private read(): NonNullable<LanguageService['latest']> {
    const { files, cache, previous } = this;
    this.latest ??= { files, ...readSchema(files, { cache, previous }), locate: locator(files) };
    return this.latest;
  }

  private at<Answer>(
    place: Place,
    ask: (model: Reading['model'], file: SourceFile, offset: number) => Answer,
  ): Answer {
    const file = this.files.find(({ path }) => path === place.file) ?? {
      path: place.file,
      text: '',
    };
    return ask(this.read().model, file, offsetAt(file.text, place.line, place.column));
  }

  private located(edits: TextEdit[]): LocatedEdit[] {
    return edits.map(({ range, text }) => ({ range: this.read().locate(range), text }));
  }

  /** Another version of the files, in which those that are the same stay parsed. */
  private reusing(files: readonly SourceFile[]): SourceFile[] {
    const own = new Map(this.files.map((file) => [file.path, file]));
    return files.map((file) =>
      own.get(file.path)?.text === file.text ? own.get(file.path)! : file,
    );
  }
}

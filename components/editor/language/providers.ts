/** Connects Monaco's language features to the worker. */
import type { editor, IDisposable, IPosition, languages } from 'monaco-editor/editor';
import type { Completion, LocatedEdit, OutlineEntry, Place } from '@/core/language';
import type { Location, SourceFile } from '@/core/model';
import type { Monaco } from '../monaco/load';
import type { LanguageClient } from './client';
import { pathOf, rangeOf, SCHEME } from './models';
import type { Models } from './models';

export interface ProviderContext {
  monaco: Monaco;
  models: Models;
  language: LanguageClient;
  /** The files of main where the branch left it: a rename is declared against them. */
  readPublished(): Promise<SourceFile[]>;
}

const FILES = { scheme: SCHEME };
const COMPLETION_KINDS = {
  keyword: 'Keyword',
  key: 'Property',
  value: 'EnumMember',
  type: 'Class',
  member: 'Field',
  function: 'Function',
  variable: 'Variable',
} as const satisfies Record<Completion['kind'], string>;

export function placeOf(model: editor.ITextModel, { lineNumber, column }: IPosition): Place {
  return { file: pathOf(model.uri), line: lineNumber, column };
}

function registerNavigation({ monaco, models, language }: ProviderContext): IDisposable[] {
  const toMonaco = (location: Location): languages.Location => ({
    uri: models.get(location.file).uri,
    range: rangeOf(location),
  });
  const toSymbol = (entry: OutlineEntry): languages.DocumentSymbol => ({
    name: entry.name,
    detail: entry.detail,
    kind: monaco.languages.SymbolKind[entry.members ? 'Class' : 'Field'],
    tags: [],
    range: rangeOf(entry.range),
    selectionRange: rangeOf(entry.nameRange),
    children: entry.members?.map(toSymbol),
  });
  return [
    monaco.languages.registerHoverProvider(FILES, {
      async provideHover(model, position) {
        const hover = await language.call('hover', placeOf(model, position));
        return hover && { contents: [{ value: hover.markdown }], range: rangeOf(hover.range) };
      },
    }),
    monaco.languages.registerDefinitionProvider(FILES, {
      async provideDefinition(model, position) {
        const location = await language.call('definition', placeOf(model, position));
        return location && toMonaco(location);
      },
    }),
    monaco.languages.registerReferenceProvider(FILES, {
      provideReferences: async (model, position) =>
        (await language.call('references', placeOf(model, position))).map(toMonaco),
    }),
    monaco.languages.registerDocumentSymbolProvider(FILES, {
      provideDocumentSymbols: async (model) =>
        (await language.call('outline', pathOf(model.uri))).map(toSymbol),
    }),
  ];
}

function registerCompletion({ monaco, language }: ProviderContext): IDisposable {
  return monaco.languages.registerCompletionItemProvider(FILES, {
    triggerCharacters: ['@', '$', '.'],
    async provideCompletionItems(model, position) {
      const { range, items } = await language.call('complete', placeOf(model, position));
      const suggestions = items.map(({ label, kind, detail, description, text = label }) => ({
        label: { label, description: detail },
        kind: monaco.languages.CompletionItemKind[COMPLETION_KINDS[kind]],
        documentation: description,
        insertText: text,
        range: rangeOf(range),
      }));
      return { suggestions };
    },
  });
}

function registerEdits({
  monaco,
  models,
  language,
  readPublished,
}: ProviderContext): IDisposable[] {
  const toWorkspaceEdit = (edits: LocatedEdit[]): languages.WorkspaceEdit => ({
    edits: edits.map(({ range, text }) => {
      const model = models.get(range.file);
      const textEdit = { range: rangeOf(range), text };
      return { resource: model.uri, versionId: model.getVersionId(), textEdit };
    }),
  });
  return [
    monaco.languages.registerCodeActionProvider(FILES, {
      async provideCodeActions(model, range) {
        const fixes = await language.call('fixes', placeOf(model, range.getStartPosition()));
        const actions = fixes.map(({ title, edits }) => ({
          title,
          kind: 'quickfix',
          edit: toWorkspaceEdit(edits),
        }));
        return { actions, dispose: () => undefined };
      },
    }),
    monaco.languages.registerRenameProvider(FILES, {
      async resolveRenameLocation(model, position) {
        const name = await language.call('nameAt', placeOf(model, position));
        const range = name ? rangeOf(name) : monaco.Range.fromPositions(position);
        const rejectReason = name ? undefined : 'Put the cursor on a name that the schema defines.';
        return { range, text: model.getValueInRange(range), rejectReason };
      },
      async provideRenameEdits(model, position, name) {
        const result = await language.call(
          'rename',
          placeOf(model, position),
          name.trim(),
          await readPublished(),
        );
        return 'refusal' in result
          ? { edits: [], rejectReason: result.refusal }
          : toWorkspaceEdit(result.edits);
      },
    }),
  ];
}

export function registerProviders(context: ProviderContext): IDisposable[] {
  return [...registerNavigation(context), registerCompletion(context), ...registerEdits(context)];
}

import type { editor, IRange, Uri } from 'monaco-editor/editor';
import { differenceOf } from '@/core/language/text';
import type { Location } from '@/core/model';
import type { Monaco } from '../monaco/load';
import { highlightingOf } from '../monaco/options';
import type { Workspace } from '../workspace/workspace';

export const SCHEME = 'schema';

export function pathOf(uri: Uri): string {
  return uri.path.slice(1);
}

export function rangeOf({ line, column, endLine, endColumn }: Location): IRange {
  return { startLineNumber: line, startColumn: column, endLineNumber: endLine, endColumn };
}

/** Monaco's models of a workspace's files: made on first use, and kept in step both ways. */
export class Models {
  private readonly models = new Map<string, editor.ITextModel>();
  /** Set while a change is passed on, so that it does not come back. */
  private isRelaying = false;
  private readonly unsubscribe: () => void;

  constructor(
    private readonly monaco: Monaco,
    private readonly workspace: Workspace,
  ) {
    this.unsubscribe = workspace.subscribe((changed) =>
      this.relay(() => changed.forEach(({ path, text }) => this.follow(path, text ?? ''))),
    );
  }

  get(path: string): editor.ITextModel {
    const known = this.models.get(path);
    if (known) return known;
    const uri = this.monaco.Uri.from({ scheme: SCHEME, path: `/${path}` });
    const text = this.workspace.read(path) ?? '';
    const model = this.monaco.editor.createModel(text, highlightingOf(path), uri);
    model.onDidChangeContent(() =>
      this.relay(() => this.workspace.write([{ path, text: model.getValue() }])),
    );
    this.models.set(path, model);
    return model;
  }

  dispose(): void {
    this.unsubscribe();
    this.models.forEach((model) => model.dispose());
  }

  private relay(pass: () => void): void {
    if (this.isRelaying) return;
    this.isRelaying = true;
    try {
      pass();
    } finally {
      this.isRelaying = false;
    }
  }

  /** As one small edit, which keeps the cursor in place and can be undone. */
  private follow(path: string, text: string): void {
    const model = this.models.get(path);
    if (!model) return;
    const edit = differenceOf(model.getValue(), text.replace(/\r\n?|\n/g, model.getEOL()));
    const range = this.monaco.Range.fromPositions(
      model.getPositionAt(edit.start),
      model.getPositionAt(edit.end),
    );
    model.pushStackElement();
    model.pushEditOperations(null, [{ range, text: edit.text }], () => null);
    model.pushStackElement();
  }
}

'use client';

import type { editor } from 'monaco-editor/editor';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { Monaco } from './monaco/load';
import { EDITOR_OPTIONS } from './monaco/options';

export type TextEditor = editor.IStandaloneCodeEditor;

interface EditorSurfaceProps {
  monaco: Monaco;
  model: editor.ITextModel;
  label: string;
  readOnly: boolean;
  /** Must keep its identity. Called with `undefined` when the editor goes. */
  onEditor?(editor: TextEditor | undefined): void;
}

/** A Monaco editor that fills its parent, and keeps the cursor and scroll of each model it showed. */
export function EditorSurface(props: EditorSurfaceProps): ReactNode {
  const { monaco, model, label, readOnly, onEditor } = props;
  const container = useRef<HTMLDivElement>(null);
  const instance = useRef<TextEditor>(null);
  const [viewStates] = useState(() => new WeakMap<object, editor.ICodeEditorViewState | null>());

  useEffect(() => {
    const created = monaco.editor.create(container.current!, {
      ...EDITOR_OPTIONS,
      model: null,
      tabSize: 2,
      wordBasedSuggestions: 'off',
      // Monaco takes YAML's plain values for strings, and most names are written as such.
      quickSuggestions: { other: 'on', strings: 'on', comments: 'off' },
    });
    instance.current = created;
    onEditor?.(created);
    return () => {
      onEditor?.(undefined);
      created.dispose();
    };
  }, [monaco, onEditor]);

  useEffect(() => {
    const current = instance.current!;
    const previous = current.getModel();
    if (previous === model) return;
    if (previous) viewStates.set(previous, current.saveViewState());
    current.setModel(model);
    current.restoreViewState(viewStates.get(model) ?? null);
  }, [model, viewStates]);

  useEffect(() => {
    instance.current!.updateOptions({ readOnly, ariaLabel: label });
  }, [label, readOnly]);

  return <div ref={container} className="size-full" />;
}

'use client';

import type { editor } from 'monaco-editor/editor';
import { useEffect, useEffectEvent, useState } from 'react';
import type { ReactNode } from 'react';
import { QueryBoundary } from '@/components/ui';
import { EditorSurface } from './editor-surface';
import { useMonaco } from './monaco/load';
import { highlightingOf } from './monaco/options';

interface CodeEditorProps {
  /** Its ending chooses the highlighting, and screen readers announce it. */
  path: string;
  value: string;
  /** Without it the text is read-only. */
  onChange?(text: string): void;
  /** Gives the editor a height. */
  className?: string;
}

/** One highlighted text that stands by itself, outside any schema. */
export function CodeEditor(props: CodeEditorProps): ReactNode {
  const { path, value, onChange, className = 'h-80' } = props;
  const query = useMonaco();
  const [model, setModel] = useState<editor.ITextModel>();
  const report = useEffectEvent((text: string) => text !== value && onChange?.(text));

  useEffect(() => {
    const created = query.data?.editor.createModel('', highlightingOf(path));
    created?.onDidChangeContent(() => report(created.getValue()));
    setModel(created);
    return () => created?.dispose();
  }, [query.data, path]);

  useEffect(() => {
    if (model && !model.isDisposed() && model.getValue() !== value) model.setValue(value);
  }, [model, value]);

  return (
    <div className={className}>
      <QueryBoundary query={query}>
        {(monaco) =>
          model && <EditorSurface monaco={monaco} model={model} label={path} readOnly={!onChange} />
        }
      </QueryBoundary>
    </div>
  );
}

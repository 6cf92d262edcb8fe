'use client';

import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { QueryBoundary } from '@/components/ui';
import { useMonaco } from './monaco/load';
import type { Monaco } from './monaco/load';
import { EDITOR_OPTIONS, highlightingOf } from './monaco/options';

interface FileDiffProps {
  path: string;
  /** `null` where the file does not exist. */
  before: string | null;
  after: string | null;
  /** One column. Two are the default, where there is room. */
  inline?: boolean;
  /** In pixels; a longer diff scrolls. */
  maxHeight?: number;
  /** Told the line of the new side that the cursor moves to. */
  onLineChange?(line: number): void;
}

/** The changed lines of one file, as tall as they need. */
export function FileDiff(props: FileDiffProps): ReactNode {
  return (
    <QueryBoundary query={useMonaco()}>
      {(monaco) => <LoadedDiff monaco={monaco} {...props} />}
    </QueryBoundary>
  );
}

function LoadedDiff(props: FileDiffProps & { monaco: Monaco }): ReactNode {
  const { monaco, path, before, after, inline = false, maxHeight = 640 } = props;
  const container = useRef<HTMLDivElement>(null);
  const [height, setHeight] = useState(120);
  const tellLine = useEffectEvent((line: number) => props.onLineChange?.(line));

  useEffect(() => {
    const diff = monaco.editor.createDiffEditor(container.current!, {
      ...EDITOR_OPTIONS,
      readOnly: true,
      renderSideBySide: !inline && before !== null && after !== null,
      renderOverviewRuler: false,
      renderGutterMenu: false,
      renderLineHighlight: 'none',
      occurrencesHighlight: 'off',
      ignoreTrimWhitespace: false,
      hideUnchangedRegions: { enabled: true },
      scrollbar: { ...EDITOR_OPTIONS.scrollbar, alwaysConsumeMouseWheel: false },
    });
    const original = monaco.editor.createModel(before ?? '', highlightingOf(path));
    const modified = monaco.editor.createModel(after ?? '', highlightingOf(path));
    const viewModel = diff.createViewModel({ original, modified });
    diff.setModel(viewModel);
    diff.getOriginalEditor().updateOptions({ ariaLabel: `${path}, before` });
    const shown = diff.getModifiedEditor();
    shown.updateOptions({ ariaLabel: `${path}, after` });
    shown.onDidContentSizeChange(({ contentHeight }) => setHeight(contentHeight));
    shown.onDidChangeCursorPosition(({ position }) => tellLine(position.lineNumber));
    setHeight(shown.getContentHeight());
    return () => {
      diff.setModel(null);
      for (const part of [viewModel, diff, original, modified]) part.dispose();
    };
  }, [monaco, path, before, after, inline]);

  return <div ref={container} style={{ height: Math.min(height, maxHeight) }} />;
}

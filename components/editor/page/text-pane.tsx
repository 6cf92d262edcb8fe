import { useEffect, useEffectEvent, useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPCClient } from '@/components/api';
import { ErrorState, SkeletonLines, toastError } from '@/components/ui';
import type { Report } from '@/core/language';
import type { LocatedDiagnostic } from '@/core/model';
import { EditorSurface } from '../editor-surface';
import type { TextEditor } from '../editor-surface';
import { Models, pathOf, rangeOf } from '../language/models';
import { placeOf, registerProviders } from '../language/providers';
import { useMonaco } from '../monaco/load';
import type { Monaco } from '../monaco/load';
import { singleFlight } from '../workspace/single-flight';
import type { Destination } from './navigation';
import { useSession } from './session';

const OWN_MOVE = 'studio';
/** These would underline nearly every name of a schema that is new to the studio. */
const QUIET_CODES = ['missing-description', 'missing-steward'];

interface TextPaneProps {
  path: string;
  destination?: Destination;
  report?: Report;
  onOpen(destination: Destination): void;
  /** The cursor has moved into this type's definition. */
  onType(name: string): void;
}

function markOf({ severity, code }: LocatedDiagnostic): 'Error' | 'Warning' | 'Hint' {
  if (severity === 'error') return 'Error';
  return QUIET_CODES.includes(code) ? 'Hint' : 'Warning';
}

function useModels(
  monaco: Monaco | undefined,
  onOpen: TextPaneProps['onOpen'],
): Models | undefined {
  const { space, branch, workspace, language } = useSession();
  const client = useTRPCClient();
  const [current, setCurrent] = useState<Models>();
  useEffect(() => {
    if (!monaco) return undefined;
    const models = new Models(monaco, workspace);
    const parts = [
      ...registerProviders({
        monaco,
        models,
        language,
        readPublished: async () =>
          (await client.branches.files.query({ space, branch, at: 'base' })).files,
      }),
      monaco.editor.registerEditorOpener({
        openCodeEditor(_, uri, place) {
          const start =
            place && ('lineNumber' in place ? place : monaco.Range.getStartPosition(place));
          onOpen({ file: pathOf(uri), line: start?.lineNumber, column: start?.column });
          return true;
        },
      }),
      models,
    ];
    setCurrent(models);
    return () => parts.forEach((part) => part.dispose());
  }, [monaco, client, space, branch, workspace, language, onOpen]);
  return current;
}

export function TextPane({ path, destination, report, onOpen, onType }: TextPaneProps): ReactNode {
  const { language, readOnly } = useSession();
  const { data: monaco, error, refetch } = useMonaco();
  const models = useModels(monaco, onOpen);
  const [editor, setEditor] = useState<TextEditor>();

  useEffect(() => {
    if (!monaco || !models || report?.file === undefined) return;
    const markers = report.inFile.map((problem) => ({
      ...rangeOf(problem),
      severity: monaco.MarkerSeverity[markOf(problem)],
      message: problem.message,
      code: problem.code,
    }));
    monaco.editor.setModelMarkers(models.get(report.file), 'schema', markers);
  }, [monaco, models, report]);

  const reportType = useEffectEvent(onType);
  useEffect(() => {
    if (!editor) return undefined;
    const follow = singleFlight(async () => {
      const [model, position] = [editor.getModel(), editor.getPosition()];
      if (!model || !position) return;
      const type = await language.call('typeAt', placeOf(model, position)).catch(toastError);
      if (type) reportType(type);
    });
    const listener = editor.onDidChangeCursorPosition(
      ({ source }) => source === OWN_MOVE || follow(),
    );
    return () => listener.dispose();
  }, [editor, language]);

  useEffect(() => {
    if (!editor || !destination) return;
    if (destination.line && pathOf(editor.getModel()!.uri) === destination.file) {
      const position = { lineNumber: destination.line, column: destination.column ?? 1 };
      editor.setPosition(position, destination.keepFocus ? OWN_MOVE : undefined);
      editor.revealPositionInCenterIfOutsideViewport(position);
    }
    if (!destination.keepFocus) editor.focus();
  }, [editor, destination]);

  if (error) return <ErrorState error={error} onRetry={refetch} />;
  if (!monaco || !models) return <SkeletonLines lines={8} />;
  return (
    <EditorSurface
      monaco={monaco}
      model={models.get(path)}
      label={path}
      readOnly={readOnly}
      onEditor={setEditor}
    />
  );
}

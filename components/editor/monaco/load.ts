import { useQuery } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import { followTheme } from './theme';
import { registerTypeql } from './typeql';

export type Monaco = typeof import('monaco-editor/editor');

const SCRIPT = '/assets/monaco.js';

function loadStyles(href: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
    link.onload = resolve;
    link.onerror = () => reject(new Error('The code editor could not be fetched.'));
    document.head.append(link);
  });
}

async function loadMonaco(): Promise<Monaco> {
  self.MonacoEnvironment = {
    getWorker: () => new Worker('/assets/monaco-worker.js', { type: 'module' }),
  };
  const [monaco] = await Promise.all([
    import(/* webpackIgnore: true */ SCRIPT) as Promise<Monaco>,
    loadStyles('/assets/monaco.css'),
    // Monaco measures its font once, and would keep the measures of the fallback.
    document.fonts.load('13px "JetBrains Mono Variable"'),
  ]);
  registerTypeql(monaco);
  followTheme(monaco);
  // The studio's command palette keeps its key.
  monaco.editor.addKeybindingRule({
    keybinding: monaco.KeyMod.CtrlCmd | monaco.KeyCode.KeyK,
    command: null,
  });
  return monaco;
}

let loading: Promise<Monaco> | undefined;

function loadOnce(): Promise<Monaco> {
  loading ??= loadMonaco().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

export function useMonaco(): UseQueryResult<Monaco> {
  return useQuery({ queryKey: ['monaco'], queryFn: loadOnce, structuralSharing: false });
}

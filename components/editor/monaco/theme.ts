import type { Monaco } from './load';

/** Monaco's names for colours, and the studio's. */
const TOKEN_COLOURS = {
  '': 'fg',
  comment: 'muted',
  keyword: 'accent',
  type: 'info',
  annotation: 'warning',
  variable: 'warning',
  string: 'success',
  'string.yaml': 'fg',
  number: 'warning',
  delimiter: 'muted',
  operators: 'muted',
};
const SURFACE_COLOURS = {
  'editor.background': 'surface',
  'editor.foreground': 'fg',
  'editor.lineHighlightBackground': 'subtle',
  'editorLineNumber.foreground': 'muted',
  'editorLineNumber.activeForeground': 'fg',
  'editor.wordHighlightBackground': 'accent-soft',
  'editor.wordHighlightStrongBackground': 'accent-soft',
  'editor.wordHighlightTextBackground': 'accent-soft',
  'editorIndentGuide.background1': 'line',
  'editorWidget.background': 'subtle',
  'editorWidget.border': 'line-strong',
  'editorError.foreground': 'danger',
  'editorWarning.foreground': 'warning',
  'diffEditor.unchangedRegionBackground': 'subtle',
  'diffEditor.insertedLineBackground': 'success-soft',
  'diffEditor.removedLineBackground': 'danger-soft',
  focusBorder: 'accent',
};

function applyTheme({ editor }: Monaco): void {
  const root = document.documentElement;
  const style = getComputedStyle(root);
  // Monaco refuses the three-digit form, to which the build shortens `#ffffff`.
  const colour = (name: string): string =>
    style.getPropertyValue(`--color-${name}`).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  editor.defineTheme('studio', {
    base: root.dataset.theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(TOKEN_COLOURS).map(([token, name]) => ({
      token,
      foreground: colour(name),
    })),
    colors: {
      ...Object.fromEntries(
        Object.entries(SURFACE_COLOURS).map(([id, name]) => [id, colour(name)]),
      ),
      'diffEditor.insertedTextBackground': `${colour('success')}22`,
      'diffEditor.removedTextBackground': `${colour('danger')}22`,
    },
  });
  editor.setTheme('studio');
}

export function followTheme(monaco: Monaco): void {
  applyTheme(monaco);
  new MutationObserver(() => applyTheme(monaco)).observe(document.documentElement, {
    attributeFilter: ['data-theme'],
  });
}

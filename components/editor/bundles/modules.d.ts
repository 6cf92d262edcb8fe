// Monaco publishes no types for these, which are imported for their effects alone.
declare module 'monaco-editor/editor/browser/*';
declare module 'monaco-editor/editor/contrib/*';

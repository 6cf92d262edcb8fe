import type { Diagnostic, ElementKind, SourceRange } from '@/core/model';
import type { Edit, EditPath, MemberKind } from './edit';

export interface ElementRename {
  kind: ElementKind;
  from: string;
  to: string;
}

export interface MemberRename {
  kind: MemberKind;
  /** Under its new name. */
  owner: { kind: ElementKind; name: string };
  from: string;
  to: string;
}

export interface Renames {
  elements: ElementRename[];
  /** One for every type that holds the member, by inheritance or as a shared property too. */
  members: MemberRename[];
}

/** A removal and an addition that look alike. The fix is `renamed_from: <from>` at `path`. */
export interface RenameSuggestion {
  path: EditPath;
  from: string;
  /** The new side's whole definition, and its name. */
  range: SourceRange;
  nameRange: SourceRange;
  /** Of the removal and of the addition. */
  fingerprints: [string, string];
}

export interface Diff {
  edits: Edit[];
  /** Errors in `renamed_from` hints. Such a hint is passed over. */
  diagnostics: Diagnostic[];
  renameSuggestions: RenameSuggestion[];
  renames: Renames;
}

import type { SourceFile } from '@/core/model';
import { outlineFile, printOutline } from '../outline/file';
import type { Outline } from '../outline/file';
import type { Piece } from '../outline/piece';

/** A set of files that is being changed through their outlines. */
export class Draft {
  private readonly given: Map<string, SourceFile>;
  private readonly changed = new Map<string, Outline>();

  constructor(files: readonly SourceFile[]) {
    this.given = new Map(files.map((file) => [file.path, file]));
  }

  paths(): string[] {
    return [...new Set([...this.given.keys(), ...this.changed.keys()])];
  }

  /** Undefined for a file with a fault in its syntax. One that does not exist yet is empty. */
  outline(path: string): Outline | undefined {
    return this.changed.get(path) ?? outlineFile(this.given.get(path) ?? { path, text: '' });
  }

  change(path: string, change: (outline: Piece) => Piece): void {
    const outline = this.outline(path);
    const changed = outline && change(outline);
    if (changed && changed !== outline) this.changed.set(path, { ...outline, ...changed });
  }

  files(): SourceFile[] {
    return this.paths().map((path) => {
      const [given, outline] = [this.given.get(path), this.changed.get(path)];
      const text = outline && printOutline(outline);
      return text === undefined || text === given?.text ? given! : { path, text };
    });
  }
}

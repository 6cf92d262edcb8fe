/** A schema file, already decoded. `path` is relative to the schema's root and uses `/`. */
export interface SourceFile {
  path: string;
  text: string;
}

/** Offsets count UTF-16 code units in `SourceFile.text`; `end` is exclusive. */
export interface SourceRange {
  file: string;
  start: number;
  end: number;
}

/** The range of an element that no file declares, such as one read from a live store. */
export const NO_RANGE: SourceRange = { file: '', start: 0, end: 0 };

/** Lines and columns start at 1. */
export interface Position {
  line: number;
  column: number;
}

/** Replaces a range with new text. Several edits of one file all refer to its original text. */
export interface TextEdit {
  range: SourceRange;
  text: string;
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  const unified = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
  for (let at = unified.indexOf('\n'); at >= 0; at = unified.indexOf('\n', at + 1)) {
    starts.push(at + 1);
  }
  return starts;
}

/** Turns offsets into positions. Ranges hold offsets alone because few are ever shown. */
export function positionFinder(text: string): (offset: number) => Position {
  const lineStarts = lineStartsOf(text);
  return (offset) => {
    let low = 0;
    let high = lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - lineStarts[low]! + 1 };
  };
}

/** Applies edits that do not overlap. Insertions at one offset keep their order. */
export function applyTextEdits(files: SourceFile[], edits: TextEdit[]): SourceFile[] {
  const ordered = edits.toSorted(
    (a, b) => a.range.start - b.range.start || a.range.end - b.range.end,
  );
  return files.map((file) => {
    const own = ordered.filter((edit) => edit.range.file === file.path);
    if (own.length === 0) return file;
    let text = '';
    let copiedTo = 0;
    for (const edit of own) {
      if (edit.range.start < copiedTo) throw new Error(`Two edits overlap in ${file.path}.`);
      text += file.text.slice(copiedTo, edit.range.start) + edit.text;
      copiedTo = edit.range.end;
    }
    return { path: file.path, text: text + file.text.slice(copiedTo) };
  });
}

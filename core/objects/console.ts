/** Limits on a Cypher query that a person typed. That it only reads is for the store to enforce. */

/** Tested on the raw text, so that no difference in how quotes are read can hide it. */
const READS_A_FILE = /LOAD\W*?(CSV|\/[/*])/i;
/** The store builds a range whole, before its limit on memory can act. */
const HUGE_RANGE = /\brange\s*\([^)]*?(\d{8}|\de|\^)/i;

/** FalkorDB 4.16 turns `id(n) < 0` into a scan that no time limit stops, but not `(id(n) + 0) < 0`. */
const COMPARED_ID = /\bid\s*\([^()]*\)(?=[\s)]*[<>])|(?=id\s*\()(?<=[<>]=?[\s(]*)id\s*\([^()]*\)/gi;

const QUOTED_OR_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|\/\/[^\n]*|\/\*.*?\*\//gs;
const CLAUSE =
  /[([{]|[)\]}]|;|(?=[RLU])(?<![\p{L}\p{N}_.$:]|\bAS\s+)(?:RETURN|LIMIT|UNION)(?![\p{L}\p{N}_])/giu;

/** The same length, with comments turned to spaces and what is quoted to underscores. */
function outline(query: string): string {
  return query.replace(QUOTED_OR_COMMENT, (text) =>
    (text.startsWith('/') ? ' ' : '_').repeat(text.length),
  );
}

function withoutIdScans(query: string): string {
  let safe = query;
  for (const { 0: text, index } of [...outline(query).matchAll(COMPARED_ID)].toReversed()) {
    const end = index + text.length;
    safe = `${safe.slice(0, index)}(${safe.slice(index, end)} + 0)${safe.slice(end)}`;
  }
  return safe;
}

interface Part {
  end: number;
  returns: boolean;
  /** Where the expression after its last `LIMIT` starts. */
  limit?: number;
}

/** The queries that `UNION` joins. */
function partsOf(code: string): Part[] {
  const parts: Part[] = [{ end: code.length, returns: false }];
  let depth = 0;
  for (const { 0: text, index } of code.matchAll(CLAUSE)) {
    const [word, part] = [text.toUpperCase(), parts.at(-1)!];
    if ('([{'.includes(word)) depth += 1;
    else if (')]}'.includes(word)) depth -= 1;
    else if (depth > 0) continue;
    else if (word === 'RETURN') part.returns = true;
    else if (word === 'LIMIT' && part.returns) part.limit = index + text.length;
    else if (word !== 'LIMIT') {
      part.end = index;
      parts.push({ end: code.length, returns: false });
    }
  }
  return parts;
}

/** The query with at most `rows` rows in each part, or why it may not run. */
export function boundedQuery(typed: string, rows: number): { query: string } | { fault: string } {
  const query = withoutIdScans(typed);
  const code = outline(query);
  if (!code.replaceAll(';', '').trim()) return { fault: 'The query is empty.' };
  if (READS_A_FILE.test(query))
    return { fault: 'The console reads no files or addresses: `LOAD CSV` is refused.' };
  if (HUGE_RANGE.test(code))
    return { fault: 'A `range` in the console must stay below ten million.' };
  if (/;\s*[^\s;]/.test(code)) return { fault: 'Run one query at a time.' };
  let bounded = query;
  for (const { end, returns, limit } of partsOf(code).toReversed()) {
    if (!returns) continue;
    const given = limit === undefined ? String(rows) : code.slice(limit, end).trim();
    if (!/^\d+$/.test(given)) return { fault: 'Give `LIMIT` a whole number.' };
    const before =
      limit === undefined ? `${bounded.slice(0, end)}\nLIMIT` : bounded.slice(0, limit);
    bounded = `${before} ${Math.min(Number(given), rows)} ${bounded.slice(end)}`;
  }
  return { query: bounded };
}

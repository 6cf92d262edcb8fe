const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|\/\/.*|\/\*[^]*?\*\/|[^"'`/;]+|[^]/g;

/** The statements of hand-written Cypher, without its comments. */
export function splitStatements(text: string): string[] {
  const statements: string[] = [];
  let current = '';
  for (const [token] of `${text}\n;`.matchAll(TOKEN)) {
    if (token === ';') {
      statements.push(current.trim());
      current = '';
    } else current += /^\/[/*]/.test(token) ? ' ' : token;
  }
  return statements.filter(Boolean);
}

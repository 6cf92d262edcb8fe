const ESCAPED = new Map(
  Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', '"': '"', "'": "'", '\\': '\\' }),
);
const ESCAPE = /\\(?:u([\da-fA-F]{4})|u\{([\da-fA-F]{1,6})\}|([^]))/g;

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** The value of a quoted string, or undefined when it holds an escape that TypeQL lacks. */
export function readString(quoted: string): string | undefined {
  let valid = true;
  const replace = (escape: string, short?: string, long?: string, letter?: string): string => {
    const point = Number.parseInt(short ?? long ?? '', 16);
    const character = point <= 0x10ffff ? String.fromCodePoint(point) : ESCAPED.get(letter ?? '');
    valid &&= character !== undefined;
    return character ?? escape;
  };
  const value = withLineFeeds(quoted.slice(1, -1)).replace(ESCAPE, replace);
  return valid ? value : undefined;
}

/** In a pattern TypeDB unescapes `\"` alone, and hands every other backslash to the engine. */
export function readPattern(quoted: string): string {
  return withLineFeeds(quoted.slice(1, -1)).replaceAll('\\"', '"');
}

export function printString(value: string): string {
  return JSON.stringify(value);
}

/** Undefined for the rare pattern that no TypeQL string can hold. */
export function printPattern(pattern: string): string | undefined {
  if (pattern === '' || pattern.includes('\r')) return undefined;
  const spellings = [
    `"${pattern.replaceAll('"', '\\"')}"`,
    `'${pattern.replaceAll('\\"', '\\\\"')}'`,
  ];
  return spellings.find((quoted) => {
    const unescaped = quoted.slice(1, -1).replace(/\\[^]/g, '');
    return !unescaped.includes(quoted[0]!) && !unescaped.includes('\\');
  });
}

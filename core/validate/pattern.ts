import { RE2JS } from 're2js';

/** As in TypeDB, a pattern matches anywhere in a value unless `^` and `$` anchor it. */
export type CompiledPattern = { test: (value: string) => boolean } | { error: string };

const LONGEST_PATTERN = 10_000;
const MOST_CACHED = 2_000;
const NEEDS_BACKTRACKING = /\(\?<?[=!]|\\[1-9]/;

const cache = new Map<string, CompiledPattern>();

/** TypeDB and JavaScript write `\u00e9` where RE2 has `\x{00e9}`. */
function inRe2Syntax(pattern: string): string {
  return pattern.replace(/\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|[^])/gi, (escape, long, short) =>
    escape[1] === 'u' && (long ?? short) ? `\\x{${long ?? short}}` : escape,
  );
}

function compile(pattern: string): CompiledPattern {
  if (pattern.length > LONGEST_PATTERN) {
    return { error: `it is longer than ${LONGEST_PATTERN} characters` };
  }
  try {
    const compiled = RE2JS.compile(inRe2Syntax(pattern));
    return { test: (value) => compiled.test(value) };
  } catch (thrown) {
    if (NEEDS_BACKTRACKING.test(pattern)) {
      return { error: 'look-around and back-references cannot run in linear time' };
    }
    return { error: (thrown as Error).message.replace('error parsing regexp: ', '') };
  }
}

/** Users' patterns run in time linear in the value, whatever they are. */
export function compilePattern(pattern: string): CompiledPattern {
  const compiled = cache.get(pattern) ?? compile(pattern);
  if (cache.size >= MOST_CACHED) cache.clear();
  cache.set(pattern, compiled);
  return compiled;
}

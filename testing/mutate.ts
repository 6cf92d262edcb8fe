import fc from 'fast-check';

/** A sample with a few slips: pieces inserted, cut, or copied from elsewhere in it. */
export function mutationsOf(samples: string[], pieces: string[]) {
  const slip = fc.record({
    at: fc.noBias(fc.nat(1e6)),
    cut: fc.constantFrom(0, 0, 0, 1, 1, 2, 5, 20),
    insert: fc.oneof(fc.constantFrom('', ...pieces), fc.constantFrom(...pieces), fc.nat(1e6)),
  });
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(slip, { minLength: 1, maxLength: 4 }))
    .map(([sample, slips]) =>
      slips.reduce((text, { at, cut, insert }) => {
        const start = at % (text.length + 1);
        const from = typeof insert === 'number' ? insert % (text.length + 1) : 0;
        const piece = typeof insert === 'number' ? text.slice(from, from + 15) : insert;
        return text.slice(0, start) + piece + text.slice(start + cut);
      }, sample),
    );
}

export const YAML_PIECES = [
  ...' \n\t:-,[]{}#&*!|>\'"%@`?\\~\0\x85\xA0\u2028\uFEFF😀',
  ...['\r\n', ': ', '- ', ' #', '\n  ', '\n- ', '\n---\n', '\n...\n', '&a ', '*a', '<<: ', "''"],
  ...['|\n', '|-\n', '>\n', '\n\n', '\n    \n', 'null', '__proto__', 'constructor', '\\"', '\\n'],
];

/** `FUZZ=100` runs a hundred times as many cases, from a new seed. */
export function fuzzRuns(numRuns: number) {
  const factor = Number(process.env.FUZZ ?? 0);
  return factor ? { numRuns: numRuns * factor } : { numRuns, seed: 20_261_221 };
}

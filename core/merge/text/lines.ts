import { diff3Merge } from 'node-diff3';
import { tagOf } from '@/core/edit';
import { keyed, mergeKeyed } from '../order';
import type { Side } from '../types';
import { leadingSide, mapVersions, pick } from '../versions';
import type { Versions } from '../versions';

/** Comparing lines takes time that grows with the square of their number. */
const MOST_LINES = 5000;

/** As git would merge them; undefined where both sides changed the same lines. */
export function mergeLines(texts: Versions<string>): string | undefined {
  const side = leadingSide(texts);
  if (side) return texts[side];
  const { base, ours, theirs } = mapVersions(texts, (text) => text.split('\n'));
  if (Math.max(base.length, ours.length, theirs.length) > MOST_LINES) return undefined;
  const regions = diff3Merge(ours, base, theirs);
  if (regions.some((region) => region.conflict)) return undefined;
  return regions.flatMap((region) => region.ok ?? []).join('\n');
}

/** Space and comments between pieces. Comments never clash: what each side wrote is kept. */
export function mergeLead(leads: Versions<string>, favoured: Side = 'ours'): string {
  const side = leadingSide(leads);
  if (side) return leads[side];
  const lines = mapVersions(leads, (lead) => lead.split('\n'));
  const ends = mapVersions(lines, (all) => all.at(-1)!);
  const starts = mapVersions(lines, (all) => (all.length > 1 ? all[0]! : ''));
  const between = mapVersions(lines, (all) =>
    keyed(all.slice(1, -1), (line) => tagOf(line) ?? line.trim()),
  );
  const merged = mergeKeyed(between, (versions) => pick(versions, favoured));
  if (lines.ours.length === 1 && lines.theirs.length === 1) return leads[favoured];
  const end = pick(ends, lines.ours.length > 1 ? 'ours' : 'theirs');
  return [pick(starts, favoured), ...merged, end].join('\n');
}

/** The comment at the end of a line. Where both sides wrote one, both stay. */
export function mergeTrail(trails: Versions<string>): string {
  const side = leadingSide(trails);
  return side ? trails[side] : trails.theirs + trails.ours;
}

/** Text around definitions, such as the comments that a file starts with. */
export function mergeMargin(texts: Versions<string>, favoured?: Side): string {
  const wrapped = mapVersions(texts, (text) => `\n${text}\n`);
  return mergeLines(texts) ?? mergeLead(wrapped, favoured).slice(1, -1);
}

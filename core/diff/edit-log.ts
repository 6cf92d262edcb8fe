import type { SourceRange } from '@/core/model';
import type { Changes } from './changes';
import type { Change, EditKind, EditPath } from './edit';
import { canonicalJson } from './json';

export interface Site {
  path: EditPath;
  beforeRange?: SourceRange;
  afterRange?: SourceRange;
  /** What it inherits from or shares. The same change, if recorded there, stands for this one. */
  upstream?: EditPath[];
}

export interface Entry {
  change: Change;
  site: Site;
  reaches: Set<string>;
}

function placeKey({ kind, element, member, player }: EditPath): string {
  return [kind, element, member?.kind, member?.name, player].join('\n');
}

function changeKey({ kind, before, after }: Change): string {
  // A shared property's new name is also the new name of each use of it.
  return canonicalJson([kind === 'element_renamed' ? 'property_renamed' : kind, before, after]);
}

/** Collects changes, folding an inherited one into its origin. Origins must be recorded first. */
export class EditLog {
  readonly entries: Entry[] = [];
  private readonly origins = new Map<string, Entry>();
  private readonly observed = new Set<string>();

  record(site: Site, changes: Changes): void {
    const place = placeKey(site.path);
    for (const change of changes.found) {
      this.observed.add(`${place}\n${change.kind}`);
      if (change.kind === 'element_added' || change.kind === 'element_removed') {
        this.entries.push({ change, site, reaches: new Set() });
        continue;
      }
      const key = changeKey(change);
      const origin = site.upstream
        ?.map((path) => this.origins.get(`${placeKey(path)}\n${key}`))
        .find(Boolean);
      const entry = origin ?? { change, site, reaches: new Set<string>() };
      this.origins.set(`${place}\n${key}`, entry);
      if (!origin) this.entries.push(entry);
      else if (site.path.kind === 'objectType' || site.path.kind === 'linkType') {
        origin.reaches.add(site.path.element);
      }
    }
  }

  /** Whether such a change happened there, folded or not. */
  saw(path: EditPath, kind: EditKind): boolean {
    return this.observed.has(`${placeKey(path)}\n${kind}`);
  }
}

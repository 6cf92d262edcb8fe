import { describe, expect, it } from 'vitest';
import { corpusCases, hasCorpus, readCorpus } from '@/testing/corpus';
import { policy } from '@/testing/policy';
import { modelOf } from '@/testing/schema';
import { diffModels, formatPath } from '.';

const history = (name: string) => readCorpus(`typeql/history/${name}.tql`);
const diffOf = (before, after) => diffModels(modelOf(before), modelOf(after));

describe.skipIf(!hasCorpus)('the corpus', () => {
  it.each(corpusCases('changes.json'))('classes $name as $class', (change) => {
    const { edits, diagnostics } = diffOf(change.before, change.after);
    expect(diagnostics).toEqual([]);
    expect(policy.classify(edits).class).toBe(change.class);
  });

  it('offers the respelt type as a rename, which is one edit once declared', () => {
    const [before, after] = [history('social-network-1'), history('social-network-2')];
    expect(diffOf(before, after).renameSuggestions).toMatchObject([
      { from: 'organisation', path: { element: 'organization' } },
    ]);
    const declared = after.replace(/^ *entity organization /m, '# @renamed_from organisation\n$&');
    expect(diffOf(before, declared).edits).toMatchObject([
      { kind: 'element_renamed', before: 'organisation', after: 'organization' },
    ]);
  });

  it('tells what a real commit of the bookstore did', () => {
    const diff = diffOf(history('bookstore-1'), history('bookstore-2'));
    expect(diff.edits.map((edit) => `${edit.kind} ${formatPath(edit.path)}`)).toEqual([
      'element_added loyalty-tier',
      'property_removed order-line.price',
      'pattern_changed status',
      'element_added total-spending',
      'property_added user.loyalty-tier',
      'property_added user.total-spending',
    ]);
    expect(diff.renameSuggestions).toEqual([]);
  });
});

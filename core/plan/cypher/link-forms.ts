import { quoteText } from '@/core/targets';
import type { EdgeTarget, LinkForms, Scope } from '../operation';
import { ARCHIVE_PREFIX, archiveName } from './archive';
import type { Run } from './archive';
import { key, labelList, selectEdges, selectLabel } from './selection';
import type { CountedEdge, Selection, Update } from './selection';

export function relabel(selection: Selection, add: string[], remove: string[]): Update {
  const set = add.length > 0 ? [`SET n${labelList(add)}`] : [];
  const unset = remove.length > 0 ? [`REMOVE n${labelList(remove)}`] : [];
  return { selection, action: [...set, ...unset].join(' ') };
}

export function moveEdges(selection: Selection, to: string, reverse = false): Update {
  const [from, towards] = reverse ? ['b', 'a'] : ['a', 'b'];
  const create = `CREATE (${from})-[m${labelList([to])}]->(${towards})`;
  return { selection, action: `${create} SET m = properties(n) DELETE n` };
}

/** An edge stays in the archive while either of its ends does. */
export function restoreEdges(from: string, to: string): Update {
  const live = `none(l IN labels(a) + labels(b) WHERE l STARTS WITH ${quoteText(ARCHIVE_PREFIX)})`;
  return moveEdges(selectEdges({ edge: from }, live), to);
}

function joinPlayers({ sourceEdge, targetEdge }: LinkForms): string {
  return `CREATE (m)-[${labelList([sourceEdge])}]->(a), (m)-[${labelList([targetEdge])}]->(b)`;
}

function unfitSlots({ slot, sourceEdge, targetEdge }: LinkForms): [edge: string, slot: string][] {
  return [sourceEdge, targetEdge].map((edge) => [edge, `${slot}.unfit.${edge}`]);
}

export function edgesToNodes(forms: LinkForms, { undoes }: Run): Update[] {
  const { edge, label, slot } = forms;
  const anew: Update = {
    selection: selectEdges({ edge }),
    action: `CREATE (m${labelList([label])}) SET m = properties(n) ${joinPlayers(forms)} DELETE n`,
  };
  if (undoes === undefined) return [anew];
  const shell = archiveName(undoes, slot);
  const intoShells: Update = {
    selection: selectEdges({ edge }, `${key(shell)} IS NOT NULL`),
    action:
      `WITH a, n, b, ${key(shell)} AS shell MATCH (m) WHERE id(m) = shell ` +
      `WITH a, n, b, m, properties(n) AS kept WHERE m${labelList([shell])} ${joinPlayers(forms)} ` +
      `SET m = kept SET ${key(shell, 'm')} = null, m${labelList([label])} REMOVE m${labelList([shell])} DELETE n`,
  };
  const unfit = archiveName(undoes, `${slot}.unfit`);
  return [
    intoShells,
    anew,
    relabel(selectLabel(unfit), [label], [unfit]),
    ...unfitSlots(forms).map(([role, own]) => restoreEdges(archiveName(undoes, own), role)),
  ];
}

/** A node that archived edges still hang on is kept as an empty shell, which the edge remembers. */
export function nodesToEdges(forms: LinkForms, { version }: Run): Update[] {
  const { edge, label, slot } = forms;
  const [source, target] = [labelList([forms.sourceEdge]), labelList([forms.targetEdge])];
  const exactly = (count: number, ...edges: CountedEdge[]): NonNullable<Selection['degrees']> => [
    { edges, test: (degree) => `${degree} = ${count}` },
  ];
  const fit = [forms.sourceEdge, forms.targetEdge].flatMap((role) =>
    exactly(1, { edge: role, direction: 'out' }),
  );
  const create =
    `MATCH (n)-[s${source}]->(a) WITH n, s, a MATCH (n)-[t${target}]->(b) ` +
    `CREATE (a)-[m${labelList([edge])}]->(b) SET m = properties(n)`;
  const shell = archiveName(version, slot);
  const alone = exactly(2, { direction: 'out' }, { direction: 'in' });
  return [
    {
      selection: { ...selectLabel(label), degrees: [...fit, ...alone] },
      action: `${create} DETACH DELETE n`,
    },
    {
      selection: { ...selectLabel(label), degrees: fit },
      action:
        `${create} SET ${key(shell, 'm')} = id(n) WITH n, s, t ` +
        `SET n = {}, n${labelList([shell])} REMOVE n${labelList([label])} DELETE s, t`,
    },
  ];
}

/** For a rollback: the links that `nodesToEdges` had to leave, for lack of one player in each role. */
export function archiveUnfitLinks(forms: LinkForms, { version }: Run): Update[] {
  const { type, label, slot } = forms;
  const source: Scope = { type, entity: 'node', label };
  const edges = unfitSlots(forms).map(([edge, own]) => {
    const target: EdgeTarget = { edge, source };
    return moveEdges(selectEdges(target), archiveName(version, own));
  });
  return [...edges, relabel(selectLabel(label), [archiveName(version, `${slot}.unfit`)], [label])];
}

import { formatPath } from '@/core/diff';
import type { Diff, EditPath } from '@/core/diff';
import { findType, ontologyOf } from '@/core/model';
import type { Model } from '@/core/model';
import type { Classification, ClassifiedEdit, GateEdit, GateInput } from '@/core/policy';
import { formerNames } from './former';
import { impactOf } from './impact';
import type { Impact } from './impact';

type Custody = Pick<GateEdit, 'file' | 'steward'>;

/** The nearest steward that main names: the member's, its element's, a parent's, the Ontology's. */
function custodyOnMain(main: Model, { kind, element, member }: EditPath): Custody | undefined {
  if (kind === 'settings') return undefined;
  const { elements, ontologies } = main.schema;
  const declared =
    kind === 'ontology'
      ? ontologies.find(({ name }) => name === element)
      : elements[kind].get(element);
  if (!declared) return undefined;
  const type = kind === 'objectType' || kind === 'linkType' ? findType(main, element) : undefined;
  const role = type?.kind === 'linkType' ? type.roles.get(member?.name ?? '') : undefined;
  const properties = kind === 'interface' ? main.interfaces.get(element) : type?.properties;
  const { file } = declared.range;
  const candidates = [
    member?.kind === 'role' ? role?.declaration : member && properties?.get(member.name),
    declared,
    ...(type?.ancestors.map((name) => findType(main, name)) ?? []),
    ontologyOf(main.schema, file),
  ];
  return { file, steward: candidates.map((holder) => holder?.metadata.steward).find(Boolean) };
}

function custodyOfNew(main: Model, edit: ClassifiedEdit): Custody {
  const file = (edit.afterRange ?? edit.beforeRange)?.file ?? '';
  return { file, steward: ontologyOf(main.schema, file)?.metadata.steward };
}

/**
 * The edits and consumers that the gate weighs. Stewards, owners and files are main's, so a proposal
 * cannot choose its reviewers by naming others or by moving a file.
 */
export function gateDemands(
  main: Model,
  diff: Pick<Diff, 'edits' | 'renames'>,
  { edits }: Classification,
  impact: Impact = impactOf(main, diff),
): Pick<GateInput, 'edits' | 'consumers'> {
  const former = formerNames(diff.renames);
  const consumers = new Set<string>();
  const demands = edits.flatMap((edit): GateEdit[] => {
    const path = former.path(edit.path);
    const custodies = [custodyOnMain(main, path) ?? custodyOfNew(main, edit)];
    if (edit.class === 'BREAKING') {
      // A break is also the business of the stewards of every type that it reaches.
      for (const name of edit.reaches) {
        const type = findType(main, former.type(name));
        if (type) custodies.push(custodyOnMain(main, { kind: type.kind, element: type.name })!);
      }
      for (const dependent of impact.get(edit.fingerprint) ?? []) {
        if (dependent.kind === 'consumer') consumers.add(dependent.name);
      }
    }
    if (edit.changesGate && path.kind === 'consumer') consumers.add(path.element);
    const { kind, breaks, changesGate } = edit;
    const facts = { kind, path: formatPath(edit.path), class: edit.class, breaks, changesGate };
    return custodies.map((custody) => ({ ...facts, ...custody }));
  });
  return {
    edits: demands,
    consumers: [...consumers]
      .sort()
      .map((name) => ({ name, owner: main.schema.elements.consumer.get(name)?.owner })),
  };
}

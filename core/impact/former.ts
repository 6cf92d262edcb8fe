import type { EditPath, Renames } from '@/core/diff';

/** Edits bear the new side's names, while dependents and stewards are looked up on main. */
export interface FormerNames {
  path(path: EditPath): EditPath;
  type(name: string): string;
}

export function formerNames({ elements, members }: Renames): FormerNames {
  const former = new Map<string, string>([
    ...elements.map(({ kind, from, to }) => [`${kind}\n${to}`, from] as const),
    ...members.map(({ owner, from, to }) => [`${owner.kind}\n${owner.name}\n${to}`, from] as const),
  ]);
  return {
    path: ({ kind, element, member }) => ({
      kind,
      element: former.get(`${kind}\n${element}`) ?? element,
      member: member && {
        kind: member.kind,
        name: former.get(`${kind}\n${element}\n${member.name}`) ?? member.name,
      },
    }),
    type: (name) => former.get(`objectType\n${name}`) ?? former.get(`linkType\n${name}`) ?? name,
  };
}

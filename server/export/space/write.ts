import { isA } from '@/core/model';
import type { TypeLayout } from '@/core/targets';
import type { Space } from '@/server/db';
import { maskedNames } from '@/server/objects';
import type { Item, View } from '@/server/objects';
import { recordsOf, typesOfKind } from '../moment';
import { FORMAT, FORMAT_VERSION, Totals } from './format';
import type { Header, Line, RecordLine } from './format';

/** The masked link types, and those in which one of them may play. */
function withheldLinks(view: View): Set<TypeLayout> {
  const links = typesOfKind(view, 'linkType');
  const withheld = new Set(links.filter(({ name }) => view.isMasked(name)));
  for (const player of withheld) {
    for (const link of links) {
      const roles = link.type.kind === 'linkType' ? [...link.type.roles.values()] : [];
      if (roles.some(({ players }) => players.some(({ name }) => isA(player.type, name))))
        withheld.add(link);
    }
  }
  return withheld;
}

function recordLine({ id, type, properties: values, players: cast }: Item): RecordLine {
  const properties = [...values].filter(([name]) => type.properties.has(name));
  if (type.type.kind === 'objectType') return { kind: 'object', type: type.name, id, properties };
  const players = [...type.type.roles.values()].flatMap(({ name: role, ordered }) => {
    const own = cast
      .filter((player) => player.role === role)
      .map(({ item }) => ({ role, type: item.type.name, id: item.id }));
    return ordered ? own : own.sort((a, b) => (a.id < b.id ? -1 : 1));
  });
  return { kind: 'link', type: type.name, id, properties, players };
}

export async function* spaceStream(space: Space, view: View): AsyncGenerator<string> {
  const totals = new Totals();
  function print(line: Header | Exclude<Line, { kind: 'end' }>): string {
    const text = JSON.stringify(line);
    totals.add(line.kind, text);
    return `${text}\n`;
  }

  const withheld = withheldLinks(view);
  const masked = [...new Set([...maskedNames(view), ...[...withheld].map((type) => type.name)])];
  const { name, description, version } = space;
  yield print({ kind: FORMAT, format: FORMAT_VERSION, space: name, description, version, masked });
  for (const { path, text } of view.data.snapshot.files) yield print({ kind: 'file', path, text });
  // Only nodes can play roles, so every end of an edge comes before it.
  const links = typesOfKind(view, 'linkType').filter((type) => !withheld.has(type));
  links.sort((a, b) => Number(a.entity === 'edge') - Number(b.entity === 'edge'));
  for await (const items of recordsOf(view, [...typesOfKind(view, 'objectType'), ...links])) {
    yield items.map((item) => print(recordLine(item))).join('');
  }
  yield `${JSON.stringify(totals.end())}\n`;
}

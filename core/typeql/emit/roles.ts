import { findType, formatCardinality, subtypesOf } from '@/core/model';
import type { Player, Role } from '@/core/model';
import { Phrase } from './phrase';
import type { Writer } from './writer';

/** An interface is written out as the types that implement it. */
function spelledOut({ model, standalone }: Writer, role: Role): Player[] {
  if (!standalone || role.players.every(({ name }) => findType(model, name))) return role.players;
  const implementers = role.players.flatMap((player) =>
    findType(model, player.name)
      ? []
      : subtypesOf(model, player.name).map(({ name }) => ({ ...player, name })),
  );
  const named = role.players.filter(({ name }) => findType(model, name));
  return [...new Map([...implementers, ...named].map((player) => [player.name, player])).values()];
}

function annotatePlayer(phrase: Phrase, player: Player): Phrase {
  return phrase.count(player.cardinality, true).describe(player.metadata);
}

/** `plays` cannot name an interface, nor a type that inherits the role and adds nothing to it. */
function partitionPlayers(writer: Writer, role: Role): { playing: Player[]; commented: Player[] } {
  const players = new Map(spelledOut(writer, role).map((player) => [player.name, player]));
  const said = (player: Player): string => annotatePlayer(new Phrase(''), player).toString();
  const parts = { playing: [] as Player[], commented: [] as Player[] };
  for (const player of players.values()) {
    const type = findType(writer.model, player.name);
    const inherited = type?.ancestors.flatMap((name) => players.get(name) ?? []) ?? [];
    const addsNothing = inherited.some((far) => ['', said(far)].includes(said(player)));
    parts[type && !addsNothing ? 'playing' : 'commented'].push(player);
  }
  return parts;
}

export function relatesPhrase(writer: Writer, role: Role): Phrase {
  const { labels } = writer;
  const label = labels.role(role.name);
  writer.relabelled(role.name, label);
  const list = role.ordered ? '[]' : '';
  const specialises = role.specialises ? ` as ${labels.role(role.specialises.name)}${list}` : '';
  const phrase = new Phrase(`relates ${label}${list}${specialises}`);
  phrase.annotate('abstract', role.abstract).count(role.cardinality, role.ordered ?? false);
  phrase.annotate('distinct', role.distinct).define(role, label);
  for (const { name, cardinality, metadata } of partitionPlayers(writer, role).commented) {
    phrase.comment('played_by', cardinality ? `${name} ${formatCardinality(cardinality)}` : name);
    phrase.describe(metadata, true);
  }
  return phrase;
}

/** The `plays` clauses of every type, by its name. */
export function playsPhrases(writer: Writer): Map<string, Phrase[]> {
  const { labels, model } = writer;
  const byPlayer = new Map<string, Phrase[]>();
  for (const link of model.schema.elements.linkType.values()) {
    for (const role of link.roles) {
      const words = `plays ${labels.type(link.name)}:${labels.role(role.name)}`;
      for (const player of partitionPlayers(writer, role).playing) {
        const phrase = annotatePlayer(new Phrase(words), player);
        if (!byPlayer.get(player.name)?.push(phrase)) byPlayer.set(player.name, [phrase]);
      }
    }
  }
  return byPlayer;
}

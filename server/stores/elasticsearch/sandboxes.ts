/** A branch's sandbox reads the Space's indices through aliases of its own, which take no writes. */
import { sandboxAlias, sandboxSuffix } from '@/core/targets/elasticsearch';
import { Catalogue, changeAliases, pathOf } from './catalogue';
import type { ElasticsearchClient } from './client';

export async function addSandboxAliases(
  client: ElasticsearchClient,
  space: string,
  sandbox: string,
): Promise<void> {
  const catalogue = await Catalogue.read(client, space);
  const actions = catalogue.liveTypes().map((type) => {
    const alias = sandboxAlias(space, type, sandbox);
    return { add: { index: catalogue.live(type)!.name, alias, is_write_index: false } };
  });
  await changeAliases(client, actions);
}

export async function removeSandboxAliases(
  client: ElasticsearchClient,
  space: string,
  sandbox: string,
): Promise<void> {
  const { own } = await Catalogue.read(client, space);
  const actions = own.flatMap(({ name: index, aliases }) =>
    aliases
      .filter((alias) => alias.endsWith(sandboxSuffix(sandbox)))
      .map((alias) => ({ remove: { index, alias } })),
  );
  await changeAliases(client, actions);
}

/** Every index of a Space, with its archives and its history. */
export async function removeIndices(client: ElasticsearchClient, space: string): Promise<void> {
  const { own } = await Catalogue.read(client, space);
  for (const { name } of own) await client.find('DELETE', pathOf(name));
}

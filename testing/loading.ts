import { dataGraphName } from '@/core/targets';
import { sharedStudio } from './studio';

/** A Space of its own on the shared studio, with the means to load files into it and look. */
export async function loadingSpace(files, studio = undefined) {
  const t = studio ?? (await sharedStudio());
  const space = await t.space(
    typeof files === 'string' ? { 'schema.yaml': files } : files,
    'experimental',
  );
  const { api, token } = t.admin;
  const graph = dataGraphName((await t.admin.enter(space)).space.storeKey);
  const headers = { authorization: `Bearer ${token}` };

  async function upload(body, name = 'rows.csv') {
    const url = `${t.url}/api/spaces/${space}/uploads?name=${name}`;
    return (await (await fetch(url, { method: 'POST', headers, body })).json()).id;
  }

  async function finished(group) {
    for (;;) {
      const loads = await api.loads.group.query({ space, group });
      if (loads.every(({ finishedAt }) => finishedAt)) return loads;
      await new Promise((resolve) => setTimeout(resolve, 15));
    }
  }

  return {
    t,
    api,
    space,
    upload,
    finished,
    read: async (cypher) => (await t.studio.graph.connection.read(graph, cypher)).rows,
    async load(type, body, { name, isDryRun, ...request } = {}) {
      const files = [{ type, upload: await upload(body, name), ...request }];
      const [load] = await finished(
        (await api.loads.start.mutate({ space, files, isDryRun })).group,
      );
      if (load.error) throw new Error(load.error);
      return load;
    },
  };
}

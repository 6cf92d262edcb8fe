/** A hundred readers and twenty authors on one large Space, on loopback, for two minutes. */
import { setTimeout as sleep } from 'node:timers/promises';
import { apiClient } from '@/testing/api';
import type { Api } from '@/testing/api';
import { ADMIN_TOKEN, startServerProcess } from '@/testing/server-process';
import type { BenchContext, Figure } from './benchmark';
import { asYaml, largeSchema } from './large-schema';
import { percentile, timed } from './measure';

const TYPES = 5000;
const READERS = 100;
const AUTHORS = 20;
const DURATION_MS = 120_000;
const READ_EVERY_MS = 2000;
const COMMIT_EVERY_MS = 30_000;
const space = 'large';

const READS: ((api: Api, turn: number) => Promise<unknown>)[] = [
  (api) => api.spaces.get.query({ space }),
  (api, turn) => api.schema.element.query({ space, name: `type_${turn % TYPES}` }),
  (api) => api.proposals.list.query({ space }),
  (api, turn) => api.proposals.get.query({ space, number: 1 + (turn % AUTHORS) }),
  (api) => api.releases.status.query({ space }),
];

async function residentMegabytes(url: string): Promise<number> {
  const response = await fetch(`${url}/api/metrics`, {
    headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
  });
  return Number(/^process_resident_memory_bytes (\d+)/m.exec(await response.text())?.[1]) / 2 ** 20;
}

export async function run({ folder }: BenchContext): Promise<Figure[]> {
  const server = await startServerProcess(folder);
  const api = apiClient(server.url, ADMIN_TOKEN);
  const files = asYaml(largeSchema(TYPES));
  const heads = new Map<string, string>();
  async function edit(author: number, turn: number): Promise<void> {
    const branch = `author-${author}`;
    const parent =
      heads.get(branch) ?? (await api.branches.create.mutate({ space, name: branch })).head;
    const { path, text } = files[author]!;
    const changes = [{ path, text: text.replace('properties:\n', `$&  note_${turn}: string\n`) }];
    heads.set(
      branch,
      (await api.branches.commit.mutate({ space, branch, parent, message: 'Edit', changes }))
        .commit,
    );
  }

  try {
    await api.spaces.create.mutate({
      name: space,
      tier: 'experimental',
      files,
    });
    for (let author = 0; author <= AUTHORS; author++) {
      await edit(author, 0);
      await api.proposals.open.mutate({ space, branch: `author-${author}`, title: 'A change' });
    }

    const endsAt = Date.now() + DURATION_MS;
    const times: number[] = [];
    let errors = 0;
    const crowd = (
      size: number,
      everyMs: number,
      act: (person: number, turn: number) => Promise<unknown>,
    ): Promise<void>[] =>
      Array.from({ length: size }, async (_, person) => {
        await sleep((person / size) * everyMs);
        for (let turn = 1; Date.now() < endsAt; turn++) {
          await act(person, turn).catch(() => (errors += 1));
          await sleep(Math.min(everyMs, Math.max(0, endsAt - Date.now())));
        }
      });
    const [halfway] = await Promise.all([
      sleep(DURATION_MS / 2).then(() => residentMegabytes(server.url)),
      sleep(DURATION_MS / 4).then(() => api.proposals.merge.mutate({ space, number: AUTHORS + 1 })),
      ...crowd(AUTHORS, COMMIT_EVERY_MS, edit),
      ...crowd(READERS, READ_EVERY_MS, async (person, turn) =>
        times.push(
          await timed(() => READS[(person + turn) % READS.length]!(api, person * 31 + turn)),
        ),
      ),
    ]);
    return [
      { label: 'Errors', value: errors, unit: '', target: { atMost: 0 } },
      { label: 'Reads, median', value: percentile(times, 0.5), unit: 'ms' },
      { label: 'Reads, p99', value: percentile(times, 0.99), unit: 'ms', target: { atMost: 500 } },
      { label: 'Reads, slowest', value: percentile(times, 1), unit: 'ms' },
      {
        label: 'Memory at the end',
        value: await residentMegabytes(server.url),
        unit: 'MB',
        peer: { name: 'halfway', value: halfway },
        target: { atMost: 1.2 },
      },
    ];
  } finally {
    await server.stop();
  }
}

import type { Command } from 'commander';
import { connectToSpace } from '../api';
import { report } from '../output';

export function register(program: Command): void {
  program
    .command('drift')
    .description("compare each store's real schema with main; exit 1 if one differs")
    .option('--repair', 'make the stores that differ match main again')
    .action(async ({ repair }: { repair?: boolean }, command: Command) => {
      const { api, space } = await connectToSpace(command);
      let stores = await api.releases.drift.query({ space });
      if (repair) {
        for (const { name, drift } of stores) {
          if (drift.length > 0) await api.releases.repair.mutate({ space, store: name });
        }
        stores = await api.releases.drift.query({ space });
      }
      const drift = stores.flatMap((store) =>
        store.drift.map((one) => ({ store: store.name, ...one })),
      );
      const ok = drift.length === 0 && stores.every(({ error }) => !error);
      const lines = stores.flatMap(({ name, drift: found, error, skipped }) =>
        found.length > 0
          ? found.map(({ message }) => `${name}: ${message}`)
          : `${name}: ${error ?? skipped ?? 'It matches main.'}`,
      );
      report(command, { ok, drift, stores }, () => lines.join('\n'));
      if (!ok) process.exitCode = 1;
    });
}

import type { Command } from 'commander';
import { SETTINGS_FILE } from '@/core/model';
import { changesBetween } from '@/core/repository';
import { connectToSpace } from '../api';
import { readAuthoredFiles } from '../authored-files';
import { report } from '../output';

export function register(program: Command): void {
  program
    .command('push <dir>')
    .description("make a branch's schema files equal a folder's, in one commit")
    .requiredOption('--branch <name>', 'the branch')
    .requiredOption('-m, --message <text>', 'the commit message')
    .action(
      async (
        folder: string,
        { branch, message }: { branch: string; message: string },
        command: Command,
      ) => {
        const local = readAuthoredFiles(folder);
        const { api, space } = await connectToSpace(command);
        const { commit: parent, files } = await api.branches.files.query({ space, branch });
        // A folder of schema files alone says nothing of the Space's gates, so they stay.
        const changes = changesBetween(files, local).filter(
          ({ path, text }) => text !== null || path !== SETTINGS_FILE,
        );
        const pushed = await api.branches.commit.mutate({
          space,
          branch,
          parent,
          message,
          changes,
        });
        report(command, { branch, ...pushed }, () =>
          changes.length === 0
            ? `${branch} already has these files.`
            : [
                `Committed ${pushed.commit.slice(0, 7)} to ${branch}.`,
                ...changes.map(
                  ({ path, text }) => `  ${text === null ? 'deleted' : 'written'}  ${path}`,
                ),
              ].join('\n'),
        );
      },
    );
}

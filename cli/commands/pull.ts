import { rmSync } from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { connectToSpace } from '../api';
import { readAuthoredFiles, writeAuthoredFiles } from '../authored-files';
import { report } from '../output';

export function register(program: Command): void {
  program
    .command('pull <dir>')
    .description("write a branch's files into a folder, over those of the same names")
    .option('--branch <name>', 'the branch', 'main')
    .option('--prune', 'delete schema files that the branch does not have')
    .action(
      async (
        folder: string,
        { branch, prune }: { branch: string; prune?: boolean },
        command: Command,
      ) => {
        const { api, space } = await connectToSpace(command);
        const { commit, files } = await api.branches.files.query({ space, branch });
        writeAuthoredFiles(folder, files);

        const written = new Set(files.map((file) => file.path));
        const extra = readAuthoredFiles(folder, { allowEmpty: true })
          .map((file) => file.path)
          .filter((name) => !written.has(name));
        if (prune) for (const name of extra) rmSync(path.join(folder, name));
        const fate = prune ? 'deleted' : 'left; a push would add it, and --prune deletes it';
        report(command, { branch, commit, files: [...written], extra }, () =>
          [
            `Wrote ${written.size} files of ${branch} to ${folder}.`,
            ...extra.map((name) => `${name} is not on the branch (${fate}).`),
          ].join('\n'),
        );
      },
    );
}

import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { CHANGE_CLASSES } from '@/core/policy';
import type { ChangeClass } from '@/core/policy';
import { formatDiagnostics } from '../diagnostics';
import { FORMATS } from '../diff/formats';
import { review } from '../diff/review';
import { readSides } from '../diff/sides';
import { CliError, report } from '../output';
import { loadShippedPolicy } from '../policy';

interface DiffOptions {
  failOn?: ChangeClass;
  format: keyof typeof FORMATS;
}

function parseThreshold(text: string): ChangeClass {
  const name = text.toUpperCase().replace('-', '_');
  const threshold = CHANGE_CLASSES.find((known) => known === name && known !== 'NONE');
  if (!threshold) throw new InvalidArgumentError('Use breaking, non-breaking or additive.');
  return threshold;
}

export function register(program: Command): void {
  program
    .command('diff')
    .description('compare two schemas by meaning, and class the change')
    .argument('<old>', 'a schema file, or a folder of them')
    .argument('<new>', 'the same, after the change')
    .option(
      '--fail-on <class>',
      'exit 1 at this class or above: breaking, non-breaking or additive',
      parseThreshold,
    )
    .addOption(
      new Option('--format <format>', 'how to print it')
        .choices(Object.keys(FORMATS))
        .default('text'),
    )
    .action(async (oldPath: string, newPath: string, options: DiffOptions, command: Command) => {
      // The wasm compiles on another thread meanwhile.
      const policy = loadShippedPolicy();
      const [before, after] = readSides(oldPath, newPath);
      const result = review(await policy, before, after);
      if (result.diagnostics.length > 0) {
        const message = `A rename in ${newPath} does not fit ${oldPath}.\n${formatDiagnostics(result.diagnostics, after)}`;
        throw new CliError(message, 1, 'invalid-rename', result);
      }
      report(command, result, () => FORMATS[options.format](result));
      const rank = (changeClass: ChangeClass): number => CHANGE_CLASSES.indexOf(changeClass);
      if (options.failOn && rank(result.class) >= rank(options.failOn)) process.exitCode = 1;
    });
}

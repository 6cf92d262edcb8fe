import { languageStep, librariesStep } from './assets';
import { cliStep } from './cli';
import { databaseStep } from './database';
import { pagesStep } from './pages';
import { runStep } from './project';
import type { BuildStep } from './project';

const STEPS: BuildStep[] = [databaseStep, librariesStep, languageStep, cliStep, pagesStep];

/** Builds what is outdated: the named steps, or all. */
export async function buildProject(names: string[] = []): Promise<void> {
  for (const step of STEPS) {
    if (names.length === 0 || names.includes(step.name)) await runStep(step);
  }
}

import { runNode } from './project';
import type { BuildStep } from './project';

export const PRISMA = 'node_modules/prisma/build/index.js';

export const databaseStep: BuildStep = {
  name: 'database',
  title: 'Generating the database client',
  inputs: ['prisma/schema'],
  output: 'server/db/generated/client.ts',
  // Prisma would download its schema engine, which generating never runs. Any file stands in for it.
  run: () =>
    runNode(PRISMA, ['generate', '--no-hints'], { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath }),
};

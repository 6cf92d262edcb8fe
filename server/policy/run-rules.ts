import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { HOST_BUILTINS } from '@/core/policy';
import { PACKAGE_ROOT } from '@/server/platform';

export const RULES_ENTRYPOINT = 'space/deny';

const WORKER_FILE = path.join(PACKAGE_ROOT, 'server/policy/rules-worker.js');

/** Rejects when the rules fail, or take longer than `milliseconds`. */
export async function runRules(
  wasm: Uint8Array,
  input: object,
  milliseconds: number,
): Promise<unknown> {
  const worker = new Worker(WORKER_FILE, {
    workerData: { wasm, input, entrypoint: RULES_ENTRYPOINT, builtins: HOST_BUILTINS },
    env: {},
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: 256 },
    stdout: true,
    stderr: true,
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const late = new Error(`they ran for more than ${milliseconds / 1000} s`);
      timer = setTimeout(() => reject(late), milliseconds);
      worker.on('message', ({ result, fault }: { result?: unknown; fault?: string }) =>
        fault === undefined ? resolve(result) : reject(new Error(fault)),
      );
      worker.on('error', reject);
      worker.on('exit', () => reject(new Error('they stopped without an answer')));
    });
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}

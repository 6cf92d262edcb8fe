// Runs a Space's compiled rules, on a thread that can be ended. It is plain JavaScript and is read
// from here, so that it works the same whether the server runs from source or from its bundle.
import { parentPort, workerData } from 'node:worker_threads';
import { loadPolicy } from '@open-policy-agent/opa-wasm';

/** In pages of 64 KiB: 256 MiB. */
const MOST_MEMORY = 4096;

/** @param {{ wasm: Uint8Array<ArrayBuffer>, input: object, entrypoint: string, builtins: string[] }} job */
async function run({ wasm, input, entrypoint, builtins }) {
  const imports = WebAssembly.Module.imports(await WebAssembly.compile(wasm));
  if (!imports.some(({ kind }) => kind === 'memory')) throw 'it was not built by `opa build`';
  const policy = await loadPolicy(wasm, { initial: 16, maximum: MOST_MEMORY });

  const instance = /** @type {WebAssembly.Instance} */ (policy.wasmInstance);
  const exports = /** @type {Record<'builtins' | 'opa_json_dump', (value?: number) => number>} */ (
    instance.exports
  );
  const start = exports.opa_json_dump(exports.builtins());
  const memory = Buffer.from(policy.mem.buffer);
  const needed = Object.keys(JSON.parse(memory.toString('utf8', start, memory.indexOf(0, start))));
  const missing = needed.filter((name) => !builtins.includes(name));
  if (missing.length > 0) throw `these built-ins are not available: ${missing.join(', ')}`;

  return policy.evaluate(input, entrypoint)[0]?.result;
}

// opa-wasm throws strings and plain objects.
parentPort?.postMessage(
  await run(workerData).then(
    (result) => ({ result }),
    (thrown) => ({ fault: String(thrown?.message ?? thrown) }),
  ),
);

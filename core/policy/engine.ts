import { loadPolicy } from '@open-policy-agent/opa-wasm';

export const ENTRYPOINTS = [
  'eom/access/decision',
  'eom/masking/hidden',
  'eom/gate/decision',
  'eom/gate/may_approve',
  'eom/class/verdicts',
  'eom/naming/findings',
  'eom/summary/rules',
] as const;
export type Entrypoint = (typeof ENTRYPOINTS)[number];

/** What opa-wasm supplies. It notices that another is missing only when a rule first calls it. */
export const HOST_BUILTINS = [
  'json.is_valid',
  'regex.split',
  'sprintf',
  'yaml.is_valid',
  'yaml.marshal',
  'yaml.unmarshal',
];

/** Throws when the rule fails or is undefined. */
export type Evaluate = (entrypoint: Entrypoint, input: object) => unknown;

type Instance = Awaited<ReturnType<typeof loadPolicy>>;

interface OpaExports {
  builtins(): number;
  opa_json_dump(value: number): number;
}

/** opa-wasm throws strings and plain objects. */
export function faultOf(thrown: unknown): string {
  const hasMessage = typeof thrown === 'object' && thrown !== null && 'message' in thrown;
  return String(hasMessage ? thrown.message : thrown);
}

function neededBuiltins({ wasmInstance, mem }: Instance): string[] {
  const { exports } = wasmInstance as unknown as { exports: OpaExports };
  const start = exports.opa_json_dump(exports.builtins());
  const bytes = new Uint8Array(mem.buffer);
  const json = new TextDecoder().decode(bytes.subarray(start, bytes.indexOf(0, start)));
  return Object.keys(JSON.parse(json));
}

export async function loadEngine(wasm: Uint8Array): Promise<Evaluate> {
  const instance = await loadPolicy(wasm as BufferSource).catch((thrown: unknown) => {
    throw new Error(`The policy cannot be loaded: ${faultOf(thrown)}`);
  });
  const missing = [
    ...neededBuiltins(instance).filter((name) => !HOST_BUILTINS.includes(name)),
    ...ENTRYPOINTS.filter((name) => !Object.hasOwn(instance.entrypoints, name)),
  ];
  if (missing.length > 0) {
    throw new Error(`The policy cannot be loaded: it needs ${missing.join(', ')}.`);
  }
  return (entrypoint, input) => {
    const [answer] = instance.evaluate(input, entrypoint) as { result: unknown }[];
    if (!answer) throw new Error(`${entrypoint} gave no decision`);
    return answer.result;
  };
}

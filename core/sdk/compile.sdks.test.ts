import { expect, test } from 'vitest';
import { readSchema } from '@/core/read';
import { AWKWARD_NAMES } from '@/testing/awkward-names';
import { AWKWARD_SCHEMAS } from '@/testing/awkward-schemas';
import { tempFolder } from '@/testing/cli';
import { corpusSchemas, hasCorpus, readCorpus } from '@/testing/corpus';
import { EVERY_KIND } from '@/testing/every-kind';
import { filesOf, modelOf } from '@/testing/schema';
import { mypy, run, TSC } from '@/testing/sdk-tools';
import { generateSdk } from '.';

const graql = hasCorpus ? ['phone-calls/schema.gql', 'phone-calls/schema-updated.gql'] : [];
const MODELS = [
  ...[AWKWARD_NAMES, EVERY_KIND, [], ...Object.values(AWKWARD_SCHEMAS)].map(modelOf),
  ...[...corpusSchemas(), ...graql].map((name) => readSchema(filesOf(readCorpus(name))).model),
];

/** Every schema's SDK in one folder, so that each tool starts once. `s0` has the awkward names. */
function allSdks(language, place, extra = {}) {
  const files = MODELS.flatMap((model, index) => {
    const options = { space: `s${index}`, version: '1.0.0', skipAbstract: index % 2 === 1 };
    const { files } = generateSdk(model, language, options);
    return files.map(({ path, text }) => [place(`s${index}`, path), text]);
  });
  return tempFolder({ ...Object.fromEntries(files), ...extra });
}

test('TypeScript passes tsc --strict, and its types refuse what the server would', async () => {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    types: [],
    skipLibCheck: true,
    isolatedDeclarations: true,
    declaration: true,
    exactOptionalPropertyTypes: true,
    noImplicitOverride: true,
  };
  const folder = allSdks('typescript', (name, path) => `${name}/${path}`, {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'use.mts': `import { EomClient } from "./s1/src/index.js";
      import * as awkward from "./s0/src/index.js";
      const { objects, actions } = new EomClient({ url: "", token: "" });
      const [customer] = await objects.party.list().all();
      const id: string = customer.properties.customer_id;
      const [order] = await objects.customer.linked(customer, "placed").all();
      const shop: string = order.properties.shop;
      await actions.ship(order, { buyer: id });
      await new awkward.EomClient({ url: "", token: "" }).actions.return(id, { class: shop });
      // @ts-expect-error: it is optional
      const age: number = customer.properties.age;
      // @ts-expect-error: not among the values
      objects.customer.list({ where: { country: { eq: "SE" } } });
      // @ts-expect-error: not selected
      (await objects.order.list({ select: ["state"] }).all())[0].properties.shop;
      // @ts-expect-error: the wrong target
      await actions.ship(customer, { buyer: id });
      // @ts-expect-error: a required parameter
      await actions.ship(order);`,
  });
  expect(await run(process.execPath, [TSC, '--strict', '--noEmit'], folder)).toBe('');
});

test('Python passes mypy --strict, and imports', async () => {
  const packages = MODELS.map((_, index) => `s${index}_sdk`);
  const folder = allSdks('python', (_, path) => path, {
    // In strict mode, an ignore that is not needed is an error.
    'use.py': `import ${packages.join(', ')}
def use(client: s1_sdk.EomClient) -> None:
    customer = client.objects.party.get("x")
    order = client.objects.customer.linked_placed(customer).all()[0]
    shop: str = order.properties.shop
    client.actions.ship(order, buyer=customer)
    age: int = customer.properties.age  # type: ignore[assignment]
    client.objects.customer.list({"country": {"eq": "SE"}})  # type: ignore[arg-type]
    client.actions.ship(customer, buyer=customer)  # type: ignore[arg-type]
    client.actions.ship(order)  # type: ignore[call-arg]
`,
  });
  expect(await mypy(['.'], folder)).toContain('Success');
  expect(await run('python3', ['-W', 'error', 'use.py'], folder)).toBe('');
});

test('Go passes go vet, is formatted, and reads and writes the JSON of the API', async () => {
  const properties = {
    id: '1',
    'first-name': 'a',
    first_name: 'b',
    नाम: 'c',
    नम: 'd',
    user_id: '9007199254740993',
  };
  const answer = { id: 'x', type: 'class_out', masked: [], properties };
  const folder = allSdks('go', (name, path) => (path === 'go.mod' ? 'unused' : `${name}/${path}`), {
    'go.mod': 'module sdks\n\ngo 1.19\n',
    'main.go': `package main
import ("encoding/json"; "os"; sdk "sdks/s0")
func main() {
  var out sdk.ClassOut
  if err := json.Unmarshal([]byte(os.Args[1]), &out); err != nil { panic(err) }
  patch := sdk.ClassPatch{Type: sdk.SetTo(sdk.ClassTypeAB), APIURLs: sdk.SetNull[[]string]()}
  json.NewEncoder(os.Stdout).Encode([]any{out, patch, out.Type.IsA(sdk.TypeClass), sdk.TypeRegistry[out.Type].Keys})
}`,
  });
  const env = { GOPROXY: 'off', GOTOOLCHAIN: 'local' };
  expect(await run('go', ['vet', './...'], folder, env)).toBe('');
  expect(await run('gofmt', ['-d', 's1'], folder)).toBe('');
  const printed = await run('go', ['run', '.', JSON.stringify(answer)], folder, env);
  expect(JSON.parse(printed)).toEqual([answer, { type: 'a_b', api_urls: null }, true, [['id']]]);
});

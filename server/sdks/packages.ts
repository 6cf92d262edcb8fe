/** An SDK's files as the one file that its language's installer takes. */
import { createHash } from 'node:crypto';
import type { SourceFile } from '@/core/model';
import { packageFileName, pythonMetadata, pythonModule } from '@/core/sdk';
import type { Sdk, SdkLanguage } from '@/core/sdk';
import { tarGz, zip } from './archives';

export interface SdkPackage {
  sdk: Sdk;
  fileName: string;
  mediaType: string;
  bytes: Buffer;
}

export function textOf({ files }: Sdk, path: string): string {
  return files.find((file) => file.path === path)!.text;
}

function inFolder(folder: string, files: SourceFile[]): SourceFile[] {
  return files.map(({ path, text }) => ({ path: `${folder}/${path}`, text }));
}

/** The compiler is large, and is loaded only when a package is asked for. */
async function npmTarball({ files }: Sdk): Promise<Buffer> {
  const { default: ts } = await import('typescript');
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  const built = files.flatMap(({ path: fileName, text }) => {
    const stem = /^src\/(.*)\.ts$/.exec(fileName)?.[1];
    if (!stem) return [];
    const options = { fileName, compilerOptions };
    return [
      { path: `dist/${stem}.js`, text: ts.transpileModule(text, options).outputText },
      { path: `dist/${stem}.d.ts`, text: ts.transpileDeclaration(text, options).outputText },
    ];
  });
  return tarGz(inFolder('package', [...files, ...built]));
}

function recordLine({ path, text }: SourceFile): string {
  const digest = createHash('sha256').update(text).digest('base64url');
  return `${path},sha256=${digest},${Buffer.byteLength(text)}\n`;
}

function wheel(sdk: Sdk): Buffer {
  const info = `${pythonModule(sdk.packageName)}-${sdk.version}.dist-info`;
  const headers = Object.entries(pythonMetadata(sdk)).map(([key, value]) => `${key}: ${value}\n`);
  const files = [
    ...sdk.files.filter(({ path }) => path.includes('/')),
    ...inFolder(info, [
      { path: 'METADATA', text: `${headers.join('')}\n${textOf(sdk, 'README.md')}` },
      {
        path: 'WHEEL',
        text: 'Wheel-Version: 1.0\nGenerator: eom-studio\nRoot-Is-Purelib: true\nTag: py3-none-any\n',
      },
    ]),
  ];
  const record = `${info}/RECORD`;
  return zip([...files, { path: record, text: `${files.map(recordLine).join('')}${record},,\n` }]);
}

const FORMATS: Record<
  SdkLanguage,
  { mediaType: string; pack(sdk: Sdk): Buffer | Promise<Buffer> }
> = {
  typescript: { mediaType: 'application/gzip', pack: npmTarball },
  python: { mediaType: 'application/zip', pack: wheel },
  go: { mediaType: 'application/zip', pack: (sdk) => zip(inFolder(sdk.packageName, sdk.files)) },
  'json-schema': {
    mediaType: 'application/schema+json',
    pack: (sdk) => Buffer.from(sdk.files[0]!.text),
  },
};

export async function pack(language: SdkLanguage, sdk: Sdk): Promise<SdkPackage> {
  const { mediaType, pack: bytesOf } = FORMATS[language];
  const fileName = packageFileName(language, sdk.packageName, sdk.version);
  return { sdk, fileName, mediaType, bytes: await bytesOf(sdk) };
}

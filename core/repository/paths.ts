import { isSchemaFile } from '@/core/read/paths';

const LONGEST_PATH = 400;
const LONGEST_NAME_BYTES = 255;
const DEEPEST_PATH = 20;

/** A Space's own rules. */
export function isPolicyFile(path: string): boolean {
  return /^policies\/[^/.][^/]*\.(rego|wasm)$/.test(path);
}

/** In a `SourceFile`, its `text` is base64. */
export function isBinaryFile(path: string): boolean {
  return path.endsWith('.wasm');
}

/** What people write, as against what a release writes. */
export function isAuthoredFile(path: string): boolean {
  return isSchemaFile(path) || isPolicyFile(path);
}

function nameFault(name: string): string | undefined {
  if (name === '') return 'it has an empty part: remove the leading, doubled or final `/`';
  if (name.startsWith('.')) return 'no part of it may start with a dot';
  if (/[\\:*?"<>|]/.test(name)) return 'it may not contain any of \\ : * ? " < > |';
  if (/[\p{Cc}\p{Cs}\u200b\u200e\u200f\u202a-\u202e\u2066-\u206f\ufeff]/u.test(name)) {
    return 'it contains an invisible character';
  }
  if (/^\s|[\s.]$/.test(name))
    return 'a part of it starts or ends with a space, or ends with a dot';
  // Windows takes these for devices, or for git's own folder.
  if (/^(con|prn|aux|nul|com\d|lpt\d|git~\d)(\.|$)/i.test(name)) return `\`${name}\` is reserved`;
  if (new TextEncoder().encode(name).length > LONGEST_NAME_BYTES) return 'a part of it is too long';
  return undefined;
}

function placeFault(path: string): string | undefined {
  if (path.length > LONGEST_PATH) return `it is longer than ${LONGEST_PATH} characters`;
  if (path.split('/').length > DEEPEST_PATH) return `it is more than ${DEEPEST_PATH} folders deep`;
  if (/^(migrations|compiled|VERSION|CHANGELOG\.md)(\/|$)/i.test(path)) {
    return 'that place is written by releases';
  }
  if (isAuthoredFile(path)) return undefined;
  return 'a Space holds .yaml, .yml, .tql and .gql files, and .rego or .wasm files in `policies/`';
}

/** Why a file cannot have this path. One that passes can be checked out on any system. */
export function pathFault(path: string): string | undefined {
  const fault = path.split('/').map(nameFault).find(Boolean) ?? placeFault(path);
  return fault && `\`${path.slice(0, LONGEST_PATH)}\` cannot be a file's path: ${fault}.`;
}

/** Why these files cannot lie side by side. */
export function clashAmong(paths: Iterable<string>): string | undefined {
  const byKey = new Map<string, string>();
  for (const path of paths) {
    const key = path.normalize('NFC').toLowerCase();
    const other = byKey.get(key);
    if (other === path) return `\`${path}\` is given twice.`;
    if (other) return `\`${other}\` and \`${path}\` are one file on Windows and macOS. Rename one.`;
    byKey.set(key, path);
  }
  for (const [key, path] of byKey) {
    for (let slash = key.indexOf('/'); slash >= 0; slash = key.indexOf('/', slash + 1)) {
      const file = byKey.get(key.slice(0, slash));
      if (file) return `\`${file}\` is a file, so it cannot be the folder of \`${path}\`.`;
    }
  }
  return undefined;
}

export interface PickedFile {
  /** Within the folder that was picked, or the file's name. */
  path: string;
  file: File;
}

function isHidden(path: string): boolean {
  return path.split('/').some((part) => part.startsWith('.') || part === 'node_modules');
}

export function filesOfInput(list: FileList): PickedFile[] {
  return [...list]
    .map((file) => ({ path: file.webkitRelativePath.replace(/^[^/]*\//, '') || file.name, file }))
    .filter(({ path }) => !isHidden(path));
}

async function childrenOf(directory: FileSystemEntry): Promise<FileSystemEntry[]> {
  const reader = (directory as FileSystemDirectoryEntry).createReader();
  const children: FileSystemEntry[] = [];
  // A reader gives a hundred entries a call.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}

async function filesUnder(entries: FileSystemEntry[], prefix: string): Promise<PickedFile[]> {
  const groups = entries
    .filter((entry) => !isHidden(entry.name))
    .map(async (entry) => {
      const path = prefix + entry.name;
      if (entry.isDirectory) return filesUnder(await childrenOf(entry), `${path}/`);
      const file = await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      );
      return [{ path, file }];
    });
  return (await Promise.all(groups)).flat();
}

export async function filesOfDrop(transfer: DataTransfer): Promise<PickedFile[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const [first] = entries;
  if (!first) return filesOfInput(transfer.files);
  const isOneFolder = entries.length === 1 && first.isDirectory;
  return filesUnder(isOneFolder ? await childrenOf(first) : entries, '');
}

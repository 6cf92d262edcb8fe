/**
 * The bundled server is linked against glibc 2.38, yet only seven of its imports are that new, and
 * older libraries have each under a plainer name. Relaxing them lets it run on glibc 2.36.
 */
const TOO_NEW = new Set(['GLIBC_2.38', 'GLIBCXX_3.4.32']);
const C23_PREFIX = '__isoc23_';
const IOSTREAM_MARKER = '_ZSt21ios_base_library_initv';

const SHT_DYNSYM = 11;
const SHT_GNU_VERNEED = 0x6ffffffe;
const SHT_GNU_VERSYM = 0x6fffffff;
const VER_FLG_WEAK = 2;
const VER_NDX_GLOBAL = 1;
const STB_WEAK = 2;
const SYMBOL_SIZE = 24;

interface Section {
  type: number;
  offset: number;
  size: number;
  link: number;
  info: number;
}

function readSections(elf: Buffer): Section[] {
  const table = Number(elf.readBigUInt64LE(0x28));
  const entrySize = elf.readUInt16LE(0x3a);
  return Array.from({ length: elf.readUInt16LE(0x3c) }, (_, index) => {
    const at = table + index * entrySize;
    return {
      type: elf.readUInt32LE(at + 4),
      offset: Number(elf.readBigUInt64LE(at + 24)),
      size: Number(elf.readBigUInt64LE(at + 32)),
      link: elf.readUInt32LE(at + 40),
      info: elf.readUInt32LE(at + 44),
    };
  });
}

/** Makes the needs that are too new optional, and gives their version indexes. */
function weakenNeeds(elf: Buffer, needs: Section, nameAt: (field: number) => string): Set<number> {
  const weakened = new Set<number>();
  let need = needs.offset;
  for (let library = 0; library < needs.info; library += 1) {
    let version = need + elf.readUInt32LE(need + 8);
    for (let left = elf.readUInt16LE(need + 2); left > 0; left -= 1) {
      if (TOO_NEW.has(nameAt(version + 8))) {
        elf.writeUInt16LE(VER_FLG_WEAK, version + 4);
        weakened.add(elf.readUInt16LE(version + 6));
      }
      version += elf.readUInt32LE(version + 12);
    }
    need += elf.readUInt32LE(need + 12);
  }
  return weakened;
}

/** A copy of a 64-bit little-endian ELF program that no longer insists on glibc 2.38. */
export function relaxLibraryVersions(program: Buffer): Buffer {
  if (program.toString('latin1', 0, 6) !== '\x7fELF\x02\x01') {
    throw new Error('it is not a 64-bit Linux program');
  }
  const elf = Buffer.from(program);
  const sections = readSections(elf);
  const [symbols, needs, versions] = [SHT_DYNSYM, SHT_GNU_VERNEED, SHT_GNU_VERSYM].map((type) =>
    sections.find((section) => section.type === type),
  );
  if (!symbols || !needs || !versions) throw new Error('it has no table of symbol versions');
  const nameAt = (field: number): string => {
    const start = sections[symbols.link]!.offset + elf.readUInt32LE(field);
    return elf.toString('latin1', start, elf.indexOf(0, start));
  };

  const weakened = weakenNeeds(elf, needs, nameAt);
  for (let index = 0; index < symbols.size / SYMBOL_SIZE; index += 1) {
    const version = versions.offset + index * 2;
    if (!weakened.has(elf.readUInt16LE(version))) continue;
    elf.writeUInt16LE(VER_NDX_GLOBAL, version);
    const symbol = symbols.offset + index * SYMBOL_SIZE;
    const name = nameAt(symbol);
    if (name.startsWith(C23_PREFIX)) {
      elf.writeUInt32LE(elf.readUInt32LE(symbol) + C23_PREFIX.length, symbol);
    } else if (name === IOSTREAM_MARKER) {
      elf.writeUInt8((STB_WEAK << 4) | (elf.readUInt8(symbol + 4) & 0xf), symbol + 4);
    }
  }
  return elf;
}

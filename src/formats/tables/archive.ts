// Unpacks a workbook's ZIP archive and checks every part. fflate inflates, but neither checks nor tells checksums.
import { Inflate, strFromU8, ZipPassThrough } from 'fflate';
import { enforceLimit, MEGABYTE } from '../../model/input/limits';
import { refusal } from '../../model/input/problems';

const SIGNATURES = { part: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 } as const;
const [STORED, DEFLATED] = [0, 8];
/** Stands for a number that is in the ZIP64 field. */
const IN_ZIP64 = 0xffffffff;
const [END_BYTES, LONGEST_COMMENT] = [22, 0xffff];
/** Deflate can do no better, so a chunk inflates to at most about 16 MB. */
const BEST_RATIO = 1032;
const CHUNK_BYTES = 16_384;

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

/** Each part by its name. Throws a `MarketError` for a damaged part, and another error if this is no sound archive. */
export function unpack(file: string, bytes: Uint8Array, kind = 'workbook'): Map<string, Uint8Array> {
  const entries = entriesOf(bytes);
  const enforce = (size: number): void =>
    enforceLimit('megabytes', size / MEGABYTE, { file }, `this ${kind} unpacks to`);
  // First by what the archive declares, which is quick, and then by what it really holds.
  enforce(entries.reduce((sum, { size }) => sum + size, 0));
  let total = 0;
  const parts = new Map<string, Uint8Array>();
  for (const entry of entries) {
    const content = contentOf(entry, (size) => enforce((total += size)));
    if (checksumOf(content) !== entry.checksum) {
      const cause = `this ${kind} is damaged: its contents do not match their checksum. Get a new copy`;
      throw refusal('unreadable-file', { file }, cause);
    }
    parts.set(entry.name, content);
  }
  return parts;
}

function demand(isSound: boolean): void {
  if (!isSound) throw new Error('The archive contradicts itself.');
}

/** Reads the central directory. It has no checksum of its own, so it must agree with its size and the parts' headers. */
function entriesOf(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  const textAt = (at: number, length: number): string => strFromU8(bytes.subarray(at, at + length), true);

  let end = bytes.length - END_BYTES;
  while (u32(end) !== SIGNATURES.end) demand(bytes.length - --end <= END_BYTES + LONGEST_COMMENT);
  const end64 = end >= 20 && u32(end - 20) === SIGNATURES.zip64Locator ? u64(end - 12) : undefined;
  const [count, length, start] =
    end64 === undefined
      ? [u16(end + 10), u32(end + 12), u32(end + 16)]
      : [u64(end64 + 32), u64(end64 + 40), u64(end64 + 48)];

  const entries: Entry[] = [];
  let [at, packedBytes] = [start, 0];
  while (entries.length < count) {
    demand(u32(at) === SIGNATURES.entry);
    const name = textAt(at + 46, u16(at + 28));
    let field = at + 46 + name.length;
    const fieldsEnd = field + u16(at + 30);
    while (field < fieldsEnd && u16(field) !== 1) field += 4 + u16(field + 2);
    let wide = field - 4;
    const [size, packedSize, header] = [u32(at + 24), u32(at + 20), u32(at + 42)].map((number) =>
      number === IN_ZIP64 && field < fieldsEnd ? u64((wide += 8)) : number,
    );
    const isEncrypted = (u16(at + 8) & 1) === 1;
    demand(!isEncrypted && u32(header) === SIGNATURES.part && textAt(header + 30, u16(header + 26)) === name);
    demand(size <= BEST_RATIO * packedSize);
    // Parts that share their bytes would multiply the work.
    demand((packedBytes += packedSize) <= bytes.length);
    const data = header + 30 + name.length + u16(header + 28);
    entries.push({
      name,
      method: u16(at + 10),
      checksum: u32(at + 16),
      size,
      packed: bytes.subarray(data, data + packedSize),
    });
    at = fieldsEnd + u16(at + 32);
  }
  demand(at === start + length);
  return entries;
}

function contentOf({ method, packed }: Entry, grow: (size: number) => void): Uint8Array {
  if (method === STORED) {
    grow(packed.length);
    return packed;
  }
  demand(method === DEFLATED);
  const chunks: Uint8Array[] = [];
  const inflate = new Inflate((chunk) => {
    grow(chunk.length);
    chunks.push(chunk);
  });
  for (let at = 0; at < packed.length; at += CHUNK_BYTES)
    inflate.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
  const content = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    content.set(chunk, filled);
    filled += chunk.length;
  }
  return content;
}

/** fflate gives its CRC-32 only through a part that is being packed. */
function checksumOf(content: Uint8Array): number {
  const part = new ZipPassThrough('');
  part.ondata = (): void => undefined;
  part.push(content, true);
  return part.crc >>> 0;
}

import { DAMAGED_WORKBOOK, Unreadable } from "./unreadable";

// Offsets and signatures are those of PKWARE's APPNOTE.TXT, section 4.3.
const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
const LONGEST_COMMENT = 0xffff;
const LONGEST_EMPTY_STREAM = 16;

interface ZipEntry {
  readonly name: string;
  readonly size: number;
  readonly isEncrypted: boolean;
}

/** Lists an archive without unpacking it, which the workbook library does not offer. */
export function zipDirectory(bytes: Uint8Array): ZipEntry[] {
  try {
    return readEntries(bytes);
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable(DAMAGED_WORKBOOK);
  }
}

function directoryOf(view: DataView): { start: number; count: number } {
  let end = view.byteLength - 22;
  const earliest = end - LONGEST_COMMENT;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) if (--end < earliest) throw new Unreadable(DAMAGED_WORKBOOK);
  const [count, length, start] = [
    view.getUint16(end + 10, true),
    view.getUint32(end + 12, true),
    view.getUint32(end + 16, true),
  ];
  if (count < 0xffff && length < IN_ZIP64 && start < IN_ZIP64) return { start, count };
  const record = Number(view.getBigUint64(end - 12, true));
  return { start: Number(view.getBigUint64(record + 48, true)), count: Number(view.getBigUint64(record + 32, true)) };
}

function zip64Size(view: DataView, extraStart: number): number {
  let at = extraStart;
  while (view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
  return Number(view.getBigUint64(at + 4, true));
}

function readEntries(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const { start, count } = directoryOf(view);
  const entries: ZipEntry[] = [];
  for (let at = start; entries.length < count;) {
    const [flags, method, nameLength, extraLength, commentLength] = [8, 10, 28, 30, 32].map((offset) =>
      view.getUint16(at + offset, true),
    );
    const [signature, packed, declared] = [0, 20, 24].map((offset) => view.getUint32(at + offset, true));
    const nameEnd = at + 46 + nameLength;
    const size = declared === IN_ZIP64 ? zip64Size(view, nameEnd) : declared;
    const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
    // Unpacking stops at the declared size, unless that is 0.
    const hidesSize =
      size === 0 && (packed > LONGEST_EMPTY_STREAM || (packed === 0 && method !== 0 && !name.endsWith("/")));
    if (signature !== DIRECTORY_ENTRY || hidesSize) throw new Unreadable(DAMAGED_WORKBOOK);
    entries.push({ name, size, isEncrypted: (flags & 1) === 1 });
    at = nameEnd + extraLength + commentLength;
  }
  return entries;
}

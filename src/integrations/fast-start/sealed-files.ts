// V8 trusts the bytecode that it is given, and one bad block kills the process. So every cache has a checksum.
// A sealed file is the checksum of all that follows, its key, a zero byte, and the content.
import { readFileSync } from "node:fs";

const CHECKSUM_BYTES = 4;

export function checksumOf(content: Buffer | string): number {
  return process.getBuiltinModule("node:zlib").crc32(content);
}

const headOf = (key: string): Buffer => Buffer.from(`${key}\0`);

export function seal(key: string, pieces: Buffer[]): Buffer {
  const sealed = Buffer.concat([Buffer.alloc(CHECKSUM_BYTES), headOf(key), ...pieces]);
  sealed.writeUInt32LE(checksumOf(sealed.subarray(CHECKSUM_BYTES)));
  return sealed;
}

/** Gives nothing if the file is missing or damaged, or was made for another key. */
export function readSealed(path: string, key: string): Buffer | undefined {
  try {
    const sealed = readFileSync(path);
    const [head, rest] = [headOf(key), sealed.subarray(CHECKSUM_BYTES)];
    const isSound = head.equals(rest.subarray(0, head.length)) && sealed.readUInt32LE() === checksumOf(rest);
    return isSound ? rest.subarray(head.length) : undefined;
  } catch {
    return undefined;
  }
}

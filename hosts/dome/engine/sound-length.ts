// A game may ask for a sound's length at once, and a browser decodes only later. So it is read from the headers.

/** DOME counts lengths and positions in samples at this rate. */
export const SAMPLE_RATE = 44100;

type Length = [samples: number, rate: number];

const tagAt = (file: Uint8Array, at: number): string => String.fromCharCode(...file.subarray(at, at + 4));

function ofWave(file: Uint8Array, view: DataView): Length {
  let [rate, bytesPerSecond] = [0, 0];
  for (let at = 12; ; ) {
    const size = view.getUint32(at + 4, true);
    const tag = tagAt(file, at);
    if (tag === "fmt ") [rate, bytesPerSecond] = [view.getUint32(at + 12, true), view.getUint32(at + 16, true)];
    if (tag === "data") return [Math.floor((Math.min(size, file.length - at - 8) * rate) / bytesPerSecond), rate];
    at += 8 + size + (size & 1);
  }
}

/** The last page says how many samples have been played by its end. */
function ofOgg(file: Uint8Array, view: DataView): Length {
  const firstPacket = 27 + view.getUint8(26);
  let last = file.length - 27;
  while (last > 0 && !(tagAt(file, last) === "OggS" && view.getInt32(last + 10, true) === 0)) last--;
  const rate = tagAt(file, firstPacket) === "Opus" ? 48000 : view.getUint32(firstPacket + 12, true);
  return [view.getUint32(last + 6, true), rate];
}

function ofFlac(_: Uint8Array, view: DataView): Length {
  return [view.getUint32(22), view.getUint32(18) >>> 12];
}

const MPEG1_KILOBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2_KILOBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

/** An MP3 has no count, so its frames are walked. */
function ofMp3(file: Uint8Array, view: DataView): Length {
  const tagSize = tagAt(file, 0).startsWith("ID3")
    ? file.subarray(6, 10).reduce((sum, part) => sum * 128 + part) + 10
    : 0;
  let [samples, rate] = [0, 0];
  for (let at = tagSize; at + 4 <= file.length; at++) {
    const header = view.getUint32(at);
    const version = (header >> 19) & 3;
    const kilobits = (version === 3 ? MPEG1_KILOBITS : MPEG2_KILOBITS)[(header >> 12) & 15];
    const fullRate = [44100, 48000, 32000][(header >> 10) & 3];
    const isLayerThree = header >>> 21 === 0x7ff && ((header >> 17) & 3) === 1 && version !== 1;
    if (!isLayerThree || !kilobits || !fullRate) continue;
    const inFrame = version === 3 ? 1152 : 576;
    rate = fullRate / (version === 3 ? 1 : version === 2 ? 2 : 4);
    samples += inFrame;
    at += Math.floor((inFrame * kilobits * 125) / rate) + ((header >> 9) & 1) - 1;
  }
  return [samples, rate];
}

const FORMATS = new Map([
  ["RIFF", { read: ofWave, complaint: "Invalid WAVE file" }],
  ["OggS", { read: ofOgg, complaint: "Invalid OGG file" }],
  ["fLaC", { read: ofFlac, complaint: "Invalid FLAC file" }],
]);
const MP3 = { read: ofMp3, complaint: "Audio file was of an incompatible format" };

/** In samples at `SAMPLE_RATE`. */
export function lengthOf(file: Uint8Array): number {
  const { read, complaint } = FORMATS.get(tagAt(file, 0)) ?? MP3;
  try {
    const [samples, rate] = read(file, new DataView(file.buffer, file.byteOffset, file.length));
    const length = rate === SAMPLE_RATE ? samples : Math.floor((samples * SAMPLE_RATE) / rate) + 1;
    if (Number.isFinite(length)) return length;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new Error(complaint);
}

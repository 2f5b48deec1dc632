// The scripts of one program, with V8's bytecode for them, in one file of the cache.
import { Script } from "node:vm";
import type { ScriptCode } from "../../emit/script.js";
import { DiskJournal, type JournalEntry } from "../../integrations/disk-journal.js";
import type { CacheFile } from "../../integrations/fast-start/cache-folder.js";
import type { ScriptStore, Stored } from "../../program/script-store.js";

/** A file is the length of its index, the index as JSON, and then the details, the code and the bytecode of each script. */
interface Index {
  journal: JournalEntry[];
  values: [key: string, value: unknown][];
  scripts: [key: string, ...lengths: [number, number, number]][];
}

interface KeptScript {
  number: number;
  /** The JSON of all of the script but its code. */
  details: Buffer | string;
  code: Buffer | string;
  /** A script of this run gives its bytecode only when it is saved, since V8 compiles each function as it first runs. */
  bytecode: Buffer | Script | undefined;
}

const LENGTH_BYTES = 4;
/** Half of what a file of the cache may hold, which leaves room for bytecode. */
const MOST_CODE = 8 * 2 ** 20;
/** A program that is ended by a signal cannot save, so one that runs for long saves as it goes, less and less often. */
const FIRST_DELAY_MS = 2000;

const bytesOf = (piece: Buffer | string): Buffer => (typeof piece === "string" ? Buffer.from(piece) : piece);

const unsaved = new Set<KeptScripts>();
let delayMs = 0;

function saveAll(): void {
  for (const scripts of unsaved) scripts.save();
  unsaved.clear();
}

function saveSoon(scripts: KeptScripts): void {
  if (delayMs === 0) process.on("exit", saveAll);
  if (unsaved.size === 0) {
    delayMs = Math.min(Math.max(FIRST_DELAY_MS, 2 * delayMs), 2 ** 30);
    setTimeout(saveAll, delayMs).unref();
  }
  unsaved.add(scripts);
}

export class KeptScripts implements ScriptStore {
  /** Whatever is compiled for this store must look at the disk through it. */
  readonly journal = new DiskJournal();
  private values = new Map<string, unknown>();
  private readonly scripts = new Map<string, KeptScript>();
  private codeSize = 0;

  /** It starts empty unless every file is as it was for the run that saved it. `stem` starts its scripts' URLs. */
  constructor(
    private readonly file: CacheFile,
    private readonly stem: string,
  ) {
    const content = file.read();
    if (content === undefined) return;
    let at = LENGTH_BYTES;
    const take = (length: number): Buffer => {
      at += length;
      return content.subarray(at - length, at);
    };
    const { journal, values, scripts }: Index = JSON.parse(take(content.readUInt32LE()).toString());
    if (!this.journal.agreesWith(journal)) return;
    this.values = new Map(values);
    scripts.forEach(([key, ...lengths], number) => {
      const [details, code, bytecode] = lengths.map(take) as [Buffer, Buffer, Buffer];
      this.scripts.set(key, { number, details, code, bytecode: bytecode.length === 0 ? undefined : bytecode });
      this.codeSize += code.length;
    });
  }

  /** For code that no run has needed. */
  get hasRoom(): boolean {
    return this.codeSize < MOST_CODE;
  }

  value<Value>(key: string, make: () => Value): Value {
    if (!this.values.has(key)) {
      this.values.set(key, make());
      // A program that does not start leaves no file.
      if (this.scripts.size > 0) saveSoon(this);
    }
    return this.values.get(key) as Value;
  }

  find<Kept extends ScriptCode>(key: string): (Kept & Stored) | undefined {
    const kept = this.scripts.get(key);
    return kept && this.withBytecode({ ...JSON.parse(kept.details.toString()), code: kept.code.toString() }, kept);
  }

  keep<Kept extends ScriptCode>(key: string, script: Kept): Kept & Stored {
    const { code, ...details } = script;
    const kept = { number: this.scripts.size, details: JSON.stringify(details), code, bytecode: undefined };
    this.scripts.set(key, kept);
    this.codeSize += code.length;
    saveSoon(this);
    return this.withBytecode(script, kept);
  }

  save(): void {
    this.file.write(() => {
      const index: Index = { journal: this.journal.entries, values: [...this.values], scripts: [] };
      const pieces: Buffer[] = [];
      for (const [key, kept] of this.scripts) {
        if (kept.bytecode instanceof Script) kept.bytecode = kept.bytecode.createCachedData();
        const [details, code, bytecode] = [bytesOf(kept.details), bytesOf(kept.code), bytesOf(kept.bytecode ?? "")];
        index.scripts.push([key, details.length, code.length, bytecode.length]);
        pieces.push(details, code, bytecode);
      }
      const [length, json] = [Buffer.alloc(LENGTH_BYTES), Buffer.from(JSON.stringify(index))];
      length.writeUInt32LE(json.length);
      return [length, json, ...pieces];
    });
  }

  private withBytecode<Kept extends ScriptCode>(script: Kept, kept: KeptScript): Kept & Stored {
    const url = `wren2js:${this.stem}/${kept.number}`;
    return { ...script, stored: { url, evaluate: () => this.evaluate(kept, script.code, url) } };
  }

  private evaluate(kept: KeptScript, code: string, filename: string): unknown {
    const { bytecode } = kept;
    if (bytecode instanceof Script) return bytecode.runInThisContext();
    const script = new Script(code, bytecode === undefined ? { filename } : { filename, cachedData: bytecode });
    // V8 rejects what was made under other flags.
    if (script.cachedDataRejected !== false) {
      kept.bytecode = script;
      saveSoon(this);
    }
    return script.runInThisContext();
  }
}

import { decodeText } from "../../dist/runtime/core/utf8.js";
import { Halt } from "../../dist/runtime/fibers/abort.js";
import { Realm } from "../../dist/runtime/program/realm.js";
import { Failure } from "../../dist/runtime/trace/failure.js";
import { HostSources } from "../../dist/src/api/sources.js";
import { ScriptLoader } from "../../dist/src/program/scripts.js";

/** Runs a program in this process, compiled as `wren2js run` compiles it. `bytes` is the undecoded output. */
export async function runWren(source, options = {}) {
  const sources = new HostSources(options);
  const graph = sources.graphOf(source);
  const [{ reporter, symbols, source: entry }] = graph.entries;
  let bytes = "";
  let failure;
  if (symbols !== undefined) {
    const write = (text) => {
      bytes += text;
    };
    const realm = new Realm({
      write,
      writeLine: (text) => write(`${text}\n`),
      writeError() {},
      flush() {},
      arguments: [],
    });
    realm.maxCalls = options.maxCalls ?? realm.maxCalls;
    const loader = new ScriptLoader(realm, sources.read, { ...options, reportErrors: () => "" });
    loader.add(graph);
    await loader.run(entry.module).catch((thrown) => {
      if (thrown instanceof Failure) failure = thrown;
      else if (!(thrown instanceof Halt)) throw thrown;
    });
  }
  return { bytes, output: decodeText(bytes), failure, diagnostics: reporter.diagnostics };
}

/** The lines that a program prints. It must compile, and end well. */
export async function linesOf(source, options) {
  const { output, failure, diagnostics } = await runWren(source, options);
  if (failure || diagnostics.length > 0) throw new Error(failure?.report ?? diagnostics[0].headline);
  return output.split("\n").slice(0, -1);
}

/** The lines that a program says it prints, in its `// expect:` comments. It must have some. */
export function expectedLines(source) {
  const lines = [...source.toString().matchAll(/\/\/ expect: ?(.*)/g)].map(([, line]) => line);
  if (lines.length === 0) throw new Error("The program expects no output.");
  return lines;
}

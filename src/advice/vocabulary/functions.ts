// What other languages call their functions, constants and classes. A test runs the code of each row.
import { CORE_NAMES } from "../../../runtime/core/names.js";
import { interleaved, interpolated, NO_FORMAT_STRINGS } from "../wording.js";
import { type Phrase, plainSpelling, type Translation, translate } from "./phrase.js";

const RANDOM = 'It needs: import "random" for Random.';
const PROCESS = 'It needs: import "os" for Process.';
const STDIN = 'It needs: import "io" for Stdin.';
const FILE = 'It needs: import "io" for File.';
const JSON_IN_JS = 'Wren has no JSON in its library. JavaScript\'s needs: import "js" for JSON.';
const TIMER = 'It needs: import "timer" for Timer. The time is in milliseconds.';

export const NO_ERROR_CLASSES = 'Wren has no error classes. An error is any value, as in Fiber.abort("message").';

const PRINT =
  "print println puts cout echo alert writeln pp console.log console.info console.debug console.warn Console.WriteLine " +
  "System.out.println System.println System.log System.puts System.writeLine System.printLine fmt.Println IO.print";
const WRITE = "io.write System.out.print process.stdout.write sys.stdout.write fmt.Print Console.Write";
const FORMAT = "printf System.out.printf System.printf fmt.Printf sprintf fmt.Sprintf String.format";

const FORMAT_SLOT = /%[-+\d.]*l*[dfisgv]/;

/** The functions of `Math`, with and without that name, which are methods of a number in Wren. */
const math = (names: string): string => names.replace(/\S+/g, "$& Math.$& Num.$&");
const SAME_IN_NUM = "abs acos asin atan cbrt ceil cos exp floor log log2 sign sin sqrt tan";

export const FUNCTIONS: readonly Phrase[] = [
  [PRINT, "System.print($1)"],
  [PRINT, "System.print()"],
  [WRITE, "System.write($1)"],
  ["console.error System.err.println", "Stderr.print($1)", 'It needs: import "io" for Stderr.'],
  [FORMAT, 'System.print("Hello, %(name)")', NO_FORMAT_STRINGS],
  ...SAME_IN_NUM.split(" ").map((name): Phrase => [math(name), `$1.${name}`]),
  [math("round"), "$1.round", "A half goes away from zero."],
  [math("fabs"), "$1.abs"],
  [math("trunc"), "$1.truncate"],
  [math("pow"), "$1.pow($2)"],
  [math("atan2"), "$1.atan($2)"],
  [math("min"), "$1.min($2)"],
  [math("max"), "$1.max($2)"],
  [math("min"), "$1.min($2).min($3)"],
  [math("max"), "$1.max($2).max($3)"],
  [math("min"), "$1.reduce {|a, b| a.min(b) }"],
  [math("max"), "$1.reduce {|a, b| a.max(b) }"],
  [math("round"), "($1 * 10.pow($2)).round / 10.pow($2)"],
  [math("log10"), "$1.log / 10.log"],
  [math("hypot"), "($1 * $1 + $2 * $2).sqrt"],
  [math("fmod"), "$1 % $2"],
  ["isNaN Number.isNaN Math.isnan", "$1.isNan"],
  ["Number.isInteger", "$1.isInteger"],
  ["Math.PI M_PI", "Num.pi"],
  ["Math.E", "1.exp"],
  ["Math.inf Math.huge", "Num.infinity"],
  ["Number.MAX_VALUE Double.MAX_VALUE Num.MAX_VALUE Num.max", "Num.largest"],
  ["Number.MAX_SAFE_INTEGER", "Num.maxSafeInteger"],
  ["Integer.MAX_VALUE sys.maxsize", "Num.maxSafeInteger", "That is 2^53 - 1."],
  ["Math.random random.random rand random Num.random", "Random.new().float()", RANDOM],
  ["rand Math.random random.randrange rand.Intn", "Random.new().int($1)", RANDOM],
  ["random.randint randint Math.random", "Random.new().int($1, $2 + 1)", RANDOM],
  ["random.choice", "Random.new().sample($1)", RANDOM],
  ["random.shuffle", "Random.new().shuffle($1)", RANDOM],
  ["len length size strlen string.len table.getn", "$1.count"],
  ["str String to_s toString repr String.valueOf String.from Integer.toString strconv.Itoa", "$1.toString"],
  ["toNumber parseFloat atof Double.parseDouble Num.parse Num.new", "Num.fromString($1)"],
  ["parseInt Number.parseInt", "Num.fromString($1).truncate"],
  ["Integer.parseInt Num.parseInt Integer.valueOf atoi strconv.Atoi", "Num.fromString($1)"],
  ["int Integer", "Num.fromString($1)", "That is for a string. A number has '.truncate'."],
  ["float Number Num", "Num.fromString($1)", "That is for a string. Every number is a double already."],
  ["chr String.fromCharCode string.char", "String.fromCodePoint($1)"],
  ["ord string.byte", "$1.codePoints[0]"],
  ["type typeof", "$1.type"],
  ["isinstance", "$1 is $2"],
  ["Array.isArray", "$1 is List"],
  ["range xrange", "0...$1"],
  ["range xrange Range.new", "$1...$2", "A range counts down if its end is below its start."],
  ["range", "($1...$2).where {|n| (n - $1) % $3 == 0 }", "A range always steps by 1, up or down."],
  ["enumerate", "for (i in 0...$1.count) …", "Loop over the indexes."],
  ["zip", "(0...$1.count).map {|i| [$1[i], $2[i]] }"],
  ["ipairs pairs", "$1", "'for' loops over a list or a map itself. An entry of a map has a 'key' and a 'value'."],
  ["list Array.from List.from List", "$1.toList"],
  ["list Array List ArrayList LinkedList Array.new", "[]"],
  ["List.new Array.new Array", "List.filled($1, null)"],
  ["List.new Array.new List.fill", "List.filled($1, $2)"],
  ["List.of Array.of Arrays.asList", "[…]", "A list is written in square brackets."],
  ["dict Object Map HashMap Hash.new Dictionary", "{}"],
  ["set Set HashSet Set.new", "{}", "Wren has no sets. Use the keys of a map."],
  ["String.new StringBuilder", '""', "Strings are written in quotes, and joined with '+'."],
  ["sum", "$1.reduce(0) {|sum, n| sum + n }"],
  ["sorted", "$1.toList.sort()"],
  ["table.sort Collections.sort Arrays.sort", "$1.sort()"],
  ["reversed", "$1[-1..0]"],
  ["map", "$2.map($1)"],
  ["filter", "$2.where($1)"],
  ["append table.insert", "$1.add($2)"],
  ["table.remove", "$1.removeAt(-1)"],
  ["table.concat strings.Join", "$1.join($2)"],
  ["String.join", "$2.join($1)"],
  ["strings.Split", "$1.split($2)"],
  ["strings.Contains", "$1.contains($2)"],
  ["string.rep strings.Repeat", "$1 * $2"],
  ["strcmp", "$1 == $2", "'==' compares the text of strings."],
  ["Object.keys", "$1.keys"],
  ["Object.values", "$1.values"],
  ["Object.entries", "$1.toList", "Each entry has a 'key' and a 'value'."],
  ["JSON.stringify json.dumps", "$1.toString", `${JSON_IN_JS} Without that, toString shows a value.`],
  ["JSON.parse json.loads", "", JSON_IN_JS],
  ["error panic raise throw Fiber.error Fiber.throw Fiber.raise", "Fiber.abort($1)"],
  ["Error Exception Error.new RuntimeError ValueError", "", NO_ERROR_CLASSES],
  ["pcall Fiber.try", "Fiber.new { … }.try()", "It gives the error if the block aborts."],
  ["coroutine.create Thread.new", "Fiber.new($1)"],
  ["coroutine.yield", "Fiber.yield($1)"],
  ["coroutine.resume", "$1.call()"],
  ["Date.now time.time os.clock os.time Time.now performance.now System.time", "System.clock", "It is in seconds."],
  ["System.currentTimeMillis System.nanoTime System.now", "System.clock", "It is in seconds."],
  ["input gets prompt readLine raw_input io.read scanf System.read System.readLine", "Stdin.readLine()", STDIN],
  ["open fopen io.open fs.readFileSync", "File.read($1)", FILE],
  ["exit quit sys.exit process.exit os.exit System.exit", "Process.exit($1)", PROCESS],
  ["exit quit sys.exit process.exit os.exit", "Process.exit()", PROCESS],
  ["sys.argv process.argv os.Args", "Process.arguments", PROCESS],
  ["sleep time.sleep Thread.sleep System.sleep Fiber.sleep", "Timer.sleep($1)", TIMER],
  ["setTimeout", "Timer.sleep($2)", TIMER],
  ["eval", "Meta.eval($1)", 'It needs: import "meta" for Meta.'],
];

export function lackOfFunction(name: string): string {
  if (/^math\./i.test(name)) return `Wren has no '${name.slice(0, 4)}'. A number has most of its functions as methods.`;
  if (CORE_NAMES.includes(name)) return `${name} is a class, and cannot be called.`;
  return /^[a-z]\w*$/.test(name) ? `Wren has no function '${name}'.` : `Wren has no '${name}'.`;
}

/** Wren's way to write a call of another language's function, such as `len` or `Math.floor`. */
export function translateFunction(name: string, values: readonly string[]): Translation | undefined {
  const isAmong = (names: string): boolean => plainSpelling(names).split(" ").includes(plainSpelling(name));
  const [format = "", ...rest] = values;
  const text = isAmong(FORMAT) && /^".*"$/.test(format) ? interleaved(format, FORMAT_SLOT, rest) : undefined;
  if (text !== undefined) {
    const line = text.endsWith('\\n"') ? `System.print(${text.slice(0, -3)}")` : `System.write(${text})`;
    const code = /sprintf|format/i.test(name) ? text : line;
    return { code, note: NO_FORMAT_STRINGS, isComplete: !/%[^ds]/.test(format) };
  }
  const isSeveral = values.length > 1 && isAmong(`${PRINT} System.print System.write ${WRITE}`);
  if (!isSeveral) return translate(FUNCTIONS, name, ["", ...values]);
  const printer = name === "System.write" ? name : "System.print";
  const code = `${printer}(${interpolated(values, " ")})`;
  return { code, note: `${printer} takes one value.`, isComplete: isAmong(PRINT) };
}

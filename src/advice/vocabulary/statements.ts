// The statements of other languages that Wren lacks, by their first word.
import type { Advice } from "../advice.js";

const TRY = "var fiber = Fiber.new {\n  …\n}\nfiber.try()\nif (fiber.error) System.print(fiber.error)";

const STATEMENTS: [words: string, says: string, write?: string][] = [
  [
    "try catch except rescue finally ensure begin",
    "Wren has no try, catch or finally. Run the code in a fiber with '.try()', which catches an abort.",
    TRY,
  ],
  [
    "switch case when match default",
    "Wren has no switch or case. Use 'if' and 'else if', or look the value up in a map.",
    "if (value == …) {\n  …\n} else if (value == …) {\n  …\n}",
  ],
  [
    "do repeat loop",
    "Wren's only loops are 'while' and 'for'. To test at the end, leave the loop with 'break'.",
    "while (true) {\n  …\n  if (…) break\n}",
  ],
  ["end endif fi done", "A block ends with '}', and starts with '{' at the end of the line that opens it."],
  ["pass", "Wren has no 'pass'. A block may be empty: {}."],
  ["next", "Wren's word for going on to the next turn of a loop is 'continue'."],
  ["goto", "Wren has no goto. Use a loop, with 'break' or 'continue'."],
  ["defer", "Wren has no 'defer'. Put the code at the end, after a fiber's '.try()' if it must run after an abort."],
];

export function statementAdvice(word: string): Advice | undefined {
  const [, says, write] = STATEMENTS.find(([words]) => words.split(" ").includes(word)) ?? [];
  return says === undefined ? undefined : { says, write };
}

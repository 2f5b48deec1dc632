/** The VM tells its host which option opens a module. A visitor has no options to set. */
export function forVisitor(text: string): string {
  return text.replace(
    /The host allows \w+ only with '\w+: true'\./g,
    "The playground has no files, processes or JavaScript. To use them, install wren2js.",
  );
}

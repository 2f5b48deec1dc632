export const COMMANDS = ["run", "build", "check", "fmt", "lsp", "repl", "bench", "help"];

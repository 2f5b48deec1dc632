export const COMMANDS = ["run", "build", "check", "fmt", "repl", "bench", "help"];

export const COMMANDS = ["run", "build", "check", "repl", "bench", "help"];

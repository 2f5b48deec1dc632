export const MODULES = {
  Directory: `Folders on disk.
    static create(path) — Makes a folder.
    static delete(path) — Removes an empty folder.
    static exists(path) — Whether a folder is there.
    static list(path) — The names in a folder.`,
  File: `Files on disk, and one that is open.
    close() — Closes the file, if it is open.
    descriptor — The system's number for the open file.
    isOpen — Whether it has yet to be closed.
    readBytes(count) — At most \`count\` bytes from the start, as a string.
    readBytes(count, offset) — At most \`count\` bytes from an offset, as a string.
    size — Its length in bytes.
    stat — What the system knows of it.
    writeBytes(bytes) — Writes a string at the end.
    writeBytes(bytes, offset) — Writes a string at an offset.
    static create(path) — Opens a file to write, new or emptied.
    static create(path, action) — Opens a file to write, passes it to the function, and closes it.
    static delete(path) — Removes a file.
    static exists(path) — Whether a file is there. A folder does not count.
    static open(path) — Opens a file to read.
    static open(path, action) — Opens a file to read, passes it to the function, and closes it.
    static openWithFlags(path, flags) — Opens a file as the FileFlags say.
    static openWithFlags(path, flags, action) — Opens a file as the FileFlags say, passes it on, and closes it.
    static read(path) — All of a file, as a string.
    static realPath(path) — The absolute path, with links followed.
    static size(path) — The length of a file in bytes.`,
  FileFlags: `Ways to open a file, to be joined with \`|\`.
    static readOnly — To read.
    static writeOnly — To write.
    static readWrite — To read and to write.
    static sync — Each write waits for the disk.
    static create — Makes the file if it is not there.
    static truncate — Empties the file.
    static exclusive — With \`create\`, fails if the file is there.`,
  Stat: `What the system knows of a file.
    blockCount — How many blocks of the disk it takes.
    blockSize — The best size for a read or a write, in bytes.
    device — The number of the device that it is on.
    group — The number of the group that owns it.
    inode — Its number on its device.
    isDirectory — Whether it is a folder.
    isFile — Whether it is an ordinary file.
    linkCount — How many names it has.
    mode — The bits of its kind and its permissions.
    size — Its length in bytes.
    specialDevice — The number of the device that it stands for, if it does.
    user — The number of the user who owns it.
    static path(path) — Looks up a file or a folder.`,
  Stdin: `Standard input.
    static isRaw — Whether keys arrive as they are pressed, with no echo.
    static isRaw=(value) — Turns that on or off.
    static isTerminal — Whether input comes from a terminal.
    static read() — All that is left.
    static readByte() — The next byte, as a number. It aborts past the end.
    static readLine() — The next line, without its ending. It aborts past the end.
    static readLine(maxBytes) — At most so many bytes of the next line.`,
  Stdout: `Standard output.
    static flush() — Writes out what is waiting in the buffer.`,
  Stderr: `Standard error.
    static print() — Ends the line.
    static print(value) — Writes a value, and ends the line.
    static write(value) — Writes a value, and stays on the line.`,
  Js: `What no send to a JavaScript value can say.
    static array(list) — A JavaScript \`Array\` of a list's elements, which stays in JavaScript.
    static await(promise) — Suspends the fiber until the promise settles, and gives its value. A rejection aborts.
    static delete(object, key) — Removes a property, as JavaScript's \`delete\` does.
    static global(name) — A global, or null if there is none.
    static has(object, key) — Whether an object has a property, as JavaScript's \`in\` tells.
    static live(object, key) — A property, with no copy made if it is an array or a Map.
    static map(map) — A JavaScript \`Map\` of a map's entries, which stays in JavaScript.
    static send(object, name, arguments) — Calls a method by its name, with a list of arguments.
    static toList(iterable) — The elements of anything iterable, as a list.
    static toMap(object) — An object's own properties, as a map.
    static typeof(value) — What JavaScript's \`typeof\` gives for a value.
    static undefined — Goes out as \`undefined\`, where null goes out as \`null\`.`,
  Meta: `Compiles Wren while the program runs.
    static compile(source) — A function that runs the statements, or null if they do not compile.
    static compileExpression(source) — A function that gives the expression's value, or null if it does not compile.
    static eval(source) — Runs statements in the module that calls.
    static getModuleVariables(module) — The names of a module's variables.`,
  Platform: `The operating system.
    static homePath — The user's home folder.
    static isPosix — Whether it is like Unix.
    static isWindows — Whether it is Windows.
    static name — Its name, such as "Linux".`,
  Process: `The running program.
    static allArguments — The whole command line, as a list.
    static arguments — The words after the script's name.
    static cwd — The working folder.
    static exit() — Ends the program with the code 0.
    static exit(code) — Ends the program with a code.
    static pid — The number of this process.
    static ppid — The number of the process that started it.
    static version — The version of Wren.`,
  Random: `A generator of pseudo-random numbers.
    float() — A number from 0 up to, but not including, 1.
    float(limit) — A number from 0 up to, but not including, \`limit\`.
    float(low, limit) — A number from \`low\` up to, but not including, \`limit\`.
    int() — A whole number of 32 bits.
    int(limit) — A whole number from 0 up to, but not including, \`limit\`.
    int(low, limit) — A whole number from \`low\` up to, but not including, \`limit\`.
    sample(list) — One element, picked by chance.
    sample(list, count) — A list of \`count\` elements, none picked twice.
    shuffle(list) — Puts a list in a random order, in place.
    static new() — A generator that differs on each run.
    static new(seed) — A generator that repeats for a seed: a number, or a sequence of them.`,
  Scheduler: `Runs fibers while others wait.
    static add(block) — Queues a fiber, which starts when the running one next waits.`,
  Timer: `Waiting.
    static sleep(milliseconds) — Pauses this fiber, and lets others run meanwhile.`,
};

// Each disk operation happens at once. `Disk.finish_` then lets scheduled
// fibers run, as they would while wren_cli waits, and raises any error.
import "./io-native" for Disk, Input, Streams, FileFlags as NativeFlags, Stat as NativeStat

var FileFlags = NativeFlags
var Stat = NativeStat

/// Folders on disk.
class Directory {
  /// Makes a folder.
  static create(path) { Disk.finish_(Disk.makeDirectory_(path)) }

  /// Removes an empty folder.
  static delete(path) { Disk.finish_(Disk.removeDirectory_(path)) }

  /// Whether a folder is there.
  static exists(path) { Disk.finish_(Disk.isDirectory_(path)) }

  /// The names in a folder.
  static list(path) { Disk.finish_(Disk.list_(path)) }
}

/// Files on disk, and one that is open.
class File {
  construct new_(descriptor) {
    _descriptor = descriptor
  }

  /// Removes a file.
  static delete(path) { Disk.finish_(Disk.remove_(path)) }

  /// Whether a file is there. A folder does not count.
  static exists(path) { Disk.finish_(Disk.isFile_(path)) }

  /// The absolute path, with links followed.
  static realPath(path) { Disk.finish_(Disk.realPath_(path)) }

  /// The length of a file in bytes.
  static size(path) { Stat.path(path).size }

  // Other fibers get as many turns as on wren_cli, which opens, measures, reads and closes.
  /// All of a file, as a string.
  static read(path) -> String {
    var outcome = Disk.readAll_(path)
    for (turn in 1..4) Disk.finish_(outcome)
    return outcome
  }

  static replacing_ { NativeFlags.writeOnly | NativeFlags.create | NativeFlags.truncate }

  /// Opens a file to write, new or emptied.
  static create(path) -> File { openWithFlags(path, replacing_) }

  /// Opens a file to write, passes it to the function, and closes it.
  static create(path, use) { openWithFlags(path, replacing_, use) }

  /// Opens a file to read.
  static open(path) -> File { openWithFlags(path, NativeFlags.readOnly) }

  /// Opens a file to read, passes it to the function, and closes it.
  static open(path, use) { openWithFlags(path, NativeFlags.readOnly, use) }

  /// Opens a file as the FileFlags say.
  static openWithFlags(path, flags) -> File { new_(Disk.finish_(Disk.open_(path, flags))) }

  // The block runs in a fiber of its own, so that the file is closed even if it aborts.
  /// Opens a file as the FileFlags say, passes it on, and closes it.
  static openWithFlags(path, flags, use) {
    var file = openWithFlags(path, flags)
    var user = Fiber.new { use.call(file) }
    var outcome = user.try()
    file.close()
    Fiber.abort(user.error)
    return outcome
  }

  /// The system's number for the open file.
  descriptor { _descriptor }

  /// Whether it has yet to be closed.
  isOpen { _descriptor >= 0 }
  open_ { isOpen ? _descriptor : Fiber.abort("File is not open.") }

  /// Closes the file, if it is open.
  close() {
    if (!isOpen) return
    var closing = _descriptor
    _descriptor = -1
    Disk.finish_(Disk.close_(closing))
  }

  /// What the system knows of it.
  stat { Disk.finish_(Disk.statOpen_(open_)) }

  /// Its length in bytes.
  size { stat.size }

  /// At most `count` bytes from the start, as a string.
  readBytes(count) { readBytes(count, 0) }

  /// At most `count` bytes from an offset, as a string.
  readBytes(count, offset) { Disk.finish_(Disk.read_(open_, count, offset)) }

  /// Writes a string at the end.
  writeBytes(bytes) { writeBytes(bytes, size) }

  /// Writes a string at an offset.
  writeBytes(bytes, offset) { Disk.finish_(Disk.write_(open_, bytes, offset)) }
}

/// Standard input.
class Stdin {
  /// Whether input comes from a terminal.
  static isTerminal { Input.isTerminal_ }

  /// Whether keys arrive as they are pressed, with no echo.
  static isRaw { Input.isRaw_ }

  /// Turns that on or off.
  static isRaw=(isRaw) { Input.setRaw_(isRaw) }

  /// The next byte, as a number. It aborts past the end.
  static readByte() {
    while (Input.needsByte_) Input.fill_()
    return Input.takeByte_()
  }

  /// The next line, without its ending. It aborts past the end.
  static readLine() -> String { readLine_(Num.infinity) }

  /// At most so many bytes of the next line.
  static readLine(maxBytes) -> String { readLine_(Input.expectLimit_(maxBytes)) }

  static readLine_(maxBytes) {
    while (Input.needsLine_(maxBytes)) Input.fill_()
    return Input.takeLine_(maxBytes)
  }

  /// All that is left.
  static read() -> String {
    while (Input.isOpen_) Input.fill_()
    return Input.takeAll_()
  }
}

/// Standard output.
class Stdout {
  /// Writes out what is waiting in the buffer.
  static flush() { Streams.flush_() }
}

/// Standard error.
class Stderr {
  /// Writes a value, and stays on the line.
  static write(value) {
    Streams.writeError_(value.toString, "")
    return value
  }

  /// Ends the line.
  static print() { Streams.writeError_("", "\n") }

  /// Writes a value, and ends the line.
  static print(value) {
    Streams.writeError_(value.toString, "\n")
    return value
  }
}

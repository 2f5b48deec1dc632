// Each disk operation happens at once. `Disk.finish_` then lets scheduled
// fibers run, as they would while wren_cli waits, and raises any error.
import "./io-native" for Disk, Input, Streams, FileFlags as NativeFlags, Stat as NativeStat

var FileFlags = NativeFlags
var Stat = NativeStat

class Directory {
  static create(path) { Disk.finish_(Disk.makeDirectory_(path)) }
  static delete(path) { Disk.finish_(Disk.removeDirectory_(path)) }
  static exists(path) { Disk.finish_(Disk.isDirectory_(path)) }
  static list(path) { Disk.finish_(Disk.list_(path)) }
}

class File {
  construct new_(descriptor) {
    _descriptor = descriptor
  }

  static delete(path) { Disk.finish_(Disk.remove_(path)) }
  static exists(path) { Disk.finish_(Disk.isFile_(path)) }
  static realPath(path) { Disk.finish_(Disk.realPath_(path)) }
  static size(path) { Stat.path(path).size }

  // Other fibers get as many turns as on wren_cli, which opens, measures, reads and closes.
  static read(path) {
    var outcome = Disk.readAll_(path)
    for (turn in 1..4) Disk.finish_(outcome)
    return outcome
  }

  static replacing_ { FileFlags.writeOnly | FileFlags.create | FileFlags.truncate }
  static create(path) { openWithFlags(path, replacing_) }
  static create(path, use) { openWithFlags(path, replacing_, use) }
  static open(path) { openWithFlags(path, FileFlags.readOnly) }
  static open(path, use) { openWithFlags(path, FileFlags.readOnly, use) }
  static openWithFlags(path, flags) { new_(Disk.finish_(Disk.open_(path, flags))) }

  // The block runs in a fiber of its own, so that the file is closed even if it aborts.
  static openWithFlags(path, flags, use) {
    var file = openWithFlags(path, flags)
    var user = Fiber.new { use.call(file) }
    var outcome = user.try()
    file.close()
    Fiber.abort(user.error)
    return outcome
  }

  descriptor { _descriptor }
  isOpen { _descriptor >= 0 }
  open_ { isOpen ? _descriptor : Fiber.abort("File is not open.") }

  close() {
    if (!isOpen) return
    var closing = _descriptor
    _descriptor = -1
    Disk.finish_(Disk.close_(closing))
  }

  stat { Disk.finish_(Disk.statOpen_(open_)) }
  size { stat.size }

  readBytes(count) { readBytes(count, 0) }
  readBytes(count, offset) { Disk.finish_(Disk.read_(open_, count, offset)) }
  writeBytes(bytes) { writeBytes(bytes, size) }
  writeBytes(bytes, offset) { Disk.finish_(Disk.write_(open_, bytes, offset)) }
}

class Stdin {
  static isTerminal { Input.isTerminal_ }
  static isRaw { Input.isRaw_ }
  static isRaw=(isRaw) { Input.setRaw_(isRaw) }

  static readByte() {
    while (Input.needsByte_) Input.fill_()
    return Input.takeByte_()
  }

  static readLine() { readLine_(Num.infinity) }
  static readLine(maxBytes) { readLine_(Input.expectLimit_(maxBytes)) }

  static readLine_(maxBytes) {
    while (Input.needsLine_(maxBytes)) Input.fill_()
    return Input.takeLine_(maxBytes)
  }

  static read() {
    while (Input.isOpen_) Input.fill_()
    return Input.takeAll_()
  }
}

class Stdout {
  static flush() { Streams.flush_() }
}

class Stderr {
  static write(value) {
    Streams.writeError_(value.toString, "")
    return value
  }

  static print() { Streams.writeError_("", "\n") }

  static print(value) {
    Streams.writeError_(value.toString, "\n")
    return value
  }
}

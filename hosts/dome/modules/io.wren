// The game's files, with what it has saved laid over them. A relative path starts from the game's folder.
class FileSystem {
  #bytes(result)
  foreign static load(path)
  // It aborts if there is no room, and then what was saved before is as it was.
  #bytes(contents)
  foreign static save(path, contents)

  foreign static doesFileExist(path)
  foreign static doesDirectoryExist(path)
  foreign static listFiles(path)
  foreign static listDirectories(path)
  foreign static createDirectory(path)

  // The game's folder.
  foreign static basePath()
  // A folder for saves.
  foreign static prefPath(organisation, name)

  // Every file is at hand, so the operation is complete at once.
  static loadAsync(path) { AsyncOperation.init(DataBuffer.init(doesFileExist(path) ? load(path) : "")) }

  static loadSync(path) {
    System.print("WARN: 'loadSync(_)' is depreciated. Use 'load(_)' instead.")
    return load(path)
  }

  static saveSync(path, contents) {
    System.print("WARN: 'saveSync(_, _)' is depreciated. Use 'save(_, _)' instead.")
    save(path, contents)
  }
}

class AsyncOperation {
  construct init(result) { _result = result }

  complete { true }
  result { _result }
}

class DataBuffer {
  construct init(data) { _data = data }

  ready { true }
  data { _data }
  length { _data.bytes.count }
}

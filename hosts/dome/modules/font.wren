import "color" for Color
import "io" for FileSystem
import "vector" for Vector

var Files_ = {}
var Fonts_ = {}

// TrueType fonts, by the names that a game gives them.
class Font {
  // Stands for the built-in font, whose characters are 8 by 8 pixels.
  static default { null }

  static [name] { Fonts_[name] }

  static load(name, path, size) {
    var file = Files_[path] ||
      (Files_[path] = FontFile.parse(FileSystem.load(path)))
    return Fonts_[name] = RasterizedFont.parse(file, size)
  }

  static unload(name) {
    Fonts_.remove(name)
  }
}

foreign class FontFile {
  #bytes(file)
  construct parse(file) {}
}

// A font at one size.
foreign class RasterizedFont is Font {
  construct parse(file, size) {}

  // Whether edges are smoothed. At first they are not.
  foreign antialias
  foreign antialias=(value)

  print(text, x, y, color) { print_(text, x, y, color.toNum) }

  // The width and the height that `print` would cover.
  getArea(text) {
    var size = measure_(text)
    return Vector.new(size[0], size[1])
  }

  foreign print_(text, x, y, color)
  foreign measure_(text)
}

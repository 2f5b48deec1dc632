import "color" for Color, None, White
import "io" for FileSystem

// Anything that `Canvas.draw` can draw.
class Drawable {
  draw(x, y) {}
}

// An image with a transform, which `ImageData.transform` makes.
foreign class DrawCommand is Drawable {
  construct new(image) {}

  static parse(image, settings) { DrawCommand.new(image).modify(settings) }

  foreign draw(x, y)

  // Changes the settings that a map names, and keeps the others.
  modify(map) {
    area_(map["srcX"], map["srcY"], map["srcW"], map["srcH"])
    shape_(map["scaleX"], map["scaleY"], map["angle"], map["opacity"])
    var tint = ink_(map, "tint", None)
    paint_(
      map["mode"],
      ink_(map, "foreground", White),
      ink_(map, "background", Color.black),
      tint
    )
    return this
  }

  ink_(map, key, usual) { map.containsKey(key) ? Color.bits_(map[key] || usual) : null }

  // In these, null changes nothing.
  foreign area_(x, y, width, height)
  foreign shape_(scaleX, scaleY, angle, opacity)
  foreign paint_(mode, foreground, background, tint)
}

var Images_ = {}

foreign class ImageData is Drawable {
  construct init(width, height) {}
  #bytes(file)
  construct initFromFile(file) {}

  // An image that has been loaded or created, by its path or its name.
  static [name] { Images_[name] }

  // A clear image. If the name is taken, it gives that image.
  static create(name, width, height) { Images_[name] || (Images_[name] = ImageData.init(width, height)) }

  // A file is read only the first time.
  static load(path) { Images_[path] || (Images_[path] = ImageData.initFromFile(FileSystem.load(path))) }

  static loadFromFile(path) {
    System.print("WARN: 'loadFromFile(_)' is depreciated. Use 'load(_)' instead.")
    return load(path)
  }

  foreign width
  foreign height

  foreign draw(x, y)

  drawArea(left, top, width, height, x, y) {
    var part = DrawCommand.new(this)
    part.area_(left, top, width, height)
    part.draw(x, y)
  }

  // The keys are srcX, srcY, srcW, srcH, scaleX, scaleY, angle, opacity, tint, mode, foreground and background.
  transform(settings) { DrawCommand.parse(this, settings) }

  pget(x, y) { Color.fromNum(f_pget(x, y)) }
  pset(x, y, color) { f_pset(x, y, Color.bits_(color)) }

  // It writes a PNG.
  saveToFile(path) { FileSystem.save(path, f_getPNG()) }

  foreign f_pget(x, y)
  foreign f_pset(x, y, color)
  #bytes(result)
  foreign f_getPNG()
}

var Bitmap = ImageData
var Image = ImageData

// An image of square tiles, which are numbered along its rows.
class SpriteSheet {
  construct new(image, tileSize) { setup(image, tileSize, 1) }
  construct new(image, tileSize, scale) { setup(image, tileSize, scale) }

  static load(path, tileSize) { load(path, tileSize, 1) }
  static load(path, tileSize, scale) { loadFromImage(ImageData.load(path), tileSize, scale) }
  static loadFromImage(image, tileSize) { loadFromImage(image, tileSize, 1) }
  static loadFromImage(image, tileSize, scale) { SpriteSheet.new(image, tileSize, scale) }

  setup(image, tileSize, scale) {
    if (image.width % tileSize != 0) Fiber.abort("Image is not an integer number of tiles wide")
    _image = image
    _tileSize = tileSize
    _columns = image.width / tileSize
    _scale = scale
    _tiles = {}
    _fg = null
    _bg = None
  }

  // A tile that is first used while `fg` is set is drawn in just `fg` and `bg`.
  fg { _fg }
  fg=(color) { _fg = color }
  bg { _bg }
  bg=(color) { _bg = color }

  getTile(index) { _tiles[index] || (_tiles[index] = cut_(index)) }

  draw(index, x, y) { draw(index, x, y, null) }

  // The settings are those of `ImageData.transform`, and the tile keeps them.
  draw(index, x, y, settings) {
    var tile = getTile(index)
    if (settings) tile.modify(settings) else colour_(tile, null)
    tile.draw(x, y)
  }

  drawFrom(column, row, x, y) { draw(column + row * _columns, x, y) }
  drawFrom(column, row, x, y, settings) { draw(column + row * _columns, x, y, settings) }

  cut_(index) {
    var tile = DrawCommand.new(_image)
    tile.area_(
      (index % _columns).floor * _tileSize,
      (index / _columns).floor * _tileSize,
      _tileSize,
      _tileSize
    )
    tile.shape_(_scale, _scale, null, null)
    colour_(tile, _fg ? "MONO" : "RGBA")
    return tile
  }

  colour_(tile, mode) { tile.paint_(mode, (_fg || White).toNum, (_bg || None).toNum, null) }
}

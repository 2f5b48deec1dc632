import "color" for Color
import "font" for Font, RasterizedFont
import "image" for Bitmap, Drawable, Image, ImageData, SpriteSheet
import "vector" for Point, Vec, Vector

// The picture that the window shows. It starts at 320 by 240 pixels.
class Canvas {
  foreign static width
  foreign static height

  static resize(width, height) { resize(width, height, Color.black) }

  static resize(width, height, color) {
    if (width < 0) Fiber.abort("Window can't have a negative width")
    if (height < 0) Fiber.abort("Window can't have a negative height")
    if (width > 4096) Fiber.abort("Window can't be wider than 4096")
    if (height > 2160) Fiber.abort("Window can't be wider than 2160")
    resize_(width, height, Color.bits_(color))
  }

  // Moves all that is drawn from now on.
  foreign static offset(x, y)
  static offset() { offset(0, 0) }
  static offset { Vector.new(offsetX, offsetY) }
  static offset=(vector) { offset(vector.x, vector.y) }
  foreign static offsetX
  foreign static offsetY

  // Keeps all that is drawn from now on within a rectangle.
  foreign static clip(x, y, width, height)
  static clip() { clip(0, 0, width, height) }
  static clip { Vector.new(clip_(0), clip_(1), clip_(2), clip_(3)) }
  static clip=(vector) { clip(vector.x, vector.y, vector.z, vector.w) }

  // Clears the whole canvas, whatever the clip.
  static cls() { cls(Color.black) }
  static cls(color) { cls_((color is Color ? color : Color.black).toNum) }

  static pget(x, y) { Color.fromNum(f_pget(x, y)) }
  static pset(x, y, color) { f_pset(x, y, Color.bits_(color)) }

  static line(x0, y0, x1, y1, color) { line(x0, y0, x1, y1, color, 1) }
  static line(x0, y0, x1, y1, color, size) { f_line(x0, y0, x1, y1, Color.bits_(color), size) }
  static rect(x, y, width, height, color) { f_rect(x, y, width, height, Color.bits_(color)) }
  static rectfill(x, y, width, height, color) { f_rectfill(x, y, width, height, Color.bits_(color)) }
  static circle(x, y, radius, color) { circle_(x, y, radius, Color.bits_(color), false) }
  static circlefill(x, y, radius, color) { circle_(x, y, radius, Color.bits_(color), true) }
  // It takes two corners of the box around it.
  static ellipse(x0, y0, x1, y1, color) { ellipse_(x0, y0, x1, y1, Color.bits_(color), false) }
  static ellipsefill(x0, y0, x1, y1, color) { ellipse_(x0, y0, x1, y1, Color.bits_(color), true) }
  static triangle(x0, y0, x1, y1, x2, y2, color) { triangle_(x0, y0, x1, y1, x2, y2, Color.bits_(color), false) }
  static trianglefill(x0, y0, x1, y1, x2, y2, color) { triangle_(x0, y0, x1, y1, x2, y2, Color.bits_(color), true) }

  static draw(drawable, x, y) {
    drawable.draw(x, y)
  }

  // The name of the font that `print` uses, or `Font.default`.
  static font { __font }

  static font=(name) {
    if (name != Font.default && !(name is String)) Fiber.abort("Default font must be a font name")
    __font = name
  }

  static print(value, x, y, color) { print(value, x, y, color, __font) }

  static print(value, x, y, color, font) {
    var text = value is String ? value : value.toString
    var ink = color is Color ? color : Color.white
    if (font == Font.default) {
      print_(text, x, y, ink.toNum)
    } else {
      loaded_(font).print(text, x, y, ink)
    }
  }

  // The width and the height that `print` would cover.
  static getPrintArea(text) {
    if (__font != Font.default) return loaded_(__font).getArea(text)
    var area = Vector.new(0, -3)
    for (line in text.split("\n")) {
      area.x = area.x.max(8 * line.count)
      area.y = area.y + 10
    }
    return area
  }

  static loaded_(font) { Font[font] || Fiber.abort("Font %(font) is not loaded") }

  // These take a colour's number. They have DOME's names, since games call them for speed.
  foreign static f_pget(x, y)
  foreign static f_pset(x, y, color)
  foreign static f_line(x0, y0, x1, y1, color, size)
  foreign static f_rect(x, y, width, height, color)
  foreign static f_rectfill(x, y, width, height, color)

  foreign static resize_(width, height, color)
  foreign static clip_(index)
  foreign static cls_(color)
  foreign static circle_(x, y, radius, color, isFilled)
  foreign static ellipse_(x0, y0, x1, y1, color, isFilled)
  foreign static triangle_(x0, y0, x1, y1, x2, y2, color, isFilled)
  foreign static print_(text, x, y, color)
}

import "graphics" for Canvas, Color, Font, ImageData, SpriteSheet

// Prints the top left of the canvas, with a sign for how red each pixel is, and then clears it.
var Show = Fn.new {|label, width, height|
  System.print(label)
  for (y in 0...height) System.print((0...width).map {|x| ".123456#"[Canvas.pget(x, y).r >> 5] }.join())
  Canvas.cls()
}
var White = Color.white
var Glass = Color.rgb(255, 255, 255, 100)
Canvas.cls()

Canvas.line(0, 0, 8, 2, White)
Canvas.line(12, 4, 10, 0, White)
Canvas.line(16, 1, 19, 3, Glass, 2)
Canvas.pset(0.5, 3.5, White)
Show.call("lines", 21, 5)

Canvas.rect(0, 0, 5, 4, Glass)
Canvas.rectfill(6, 1, 3, 2, Glass)
Canvas.triangle(10, 0, 15, 1, 11, 4, White)
Canvas.trianglefill(18, 0, 24, 2, 17, 4, White)
Show.call("polygons", 25, 5)

Canvas.circle(3, 3, 3, Glass)
Canvas.circlefill(11, 3, 3, Glass)
Canvas.ellipse(16, 0, 26, 6, White)
Canvas.ellipsefill(38, 6, 28, 0, White)
Show.call("curves", 40, 7)

Canvas.clip(2, 1, 4, 2)
Canvas.offset(3, 0)
Canvas.rectfill(0, 0, 9, 9, White)
System.print([Canvas.clip, Canvas.offset])
Canvas.offset()
Canvas.clip()
Show.call("clip and offset", 7, 4)

var arrow = ImageData.create("arrow", 4, 2)
for (x in 0..3) arrow.pset(x, 0, White)
arrow.pset(0, 1, Glass)
arrow.draw(0, 0)
arrow.transform({"angle": 90}).draw(5, 0)
arrow.transform({"scaleX": -1, "scaleY": 2}).draw(8, 0)
arrow.transform({"opacity": 0.5}).draw(13, 0)
arrow.transform({"tint": Color.rgb(0, 0, 0, 128)}).draw(18, 0)
arrow.transform({"mode": "MONO", "foreground": Glass, "background": White}).draw(23, 0)
arrow.drawArea(0, 1, 2, 1, 28, 0)
SpriteSheet.loadFromImage(arrow, 2, 2).draw(1, 30, 0)
Show.call("images", 35, 4)

var font = Font.load("blocks", "blocks.ttf", 8)
Canvas.print("AB\nBA", 0, 0, White, "blocks")
font.antialias = true
font.print("B", 12, 0, White)
Show.call("TrueType, %(font.getArea("AB\nBA")), %(Canvas.getPrintArea("ab\nc"))", 17, 10)

import "js" for Path2D
import "random" for Random

var Width = 960
var Height = 600

var MothWing = Path2D.new("M0 0C-.9 -.5 -.8 -1.7 -.1 -1.6C.5 -1.5 .4 -.8 .3 -.55C1.3 -1.1 1.4 -.1 0 0Z")
var WrenBody = Path2D.new("M20 -8C18 -20 2 -20 -3 -9C-8 -6 -12 -7 -15 -9L-24 -27L-31 -22L-21 0C-16 18 18 20 20 -3Z")
var WrenBreast = Path2D.new("M20 -3C18 17 -6 17 -15 8C-2 10 10 6 13 -4Z")
var WrenWing = Path2D.new("M7 0C4 -16 -8 -25 -17 -24C-14 -14 -15 -4 -9 3Z")
var WrenBeak = Path2D.new("M18 -10L30 -6L19 -3Z")

class Painter {
  construct new(canvas, scale:) {
    canvas.width = Width * scale
    canvas.height = Height * scale
    _pen = canvas.getContext("2d", alpha: false)
    _pen.scale(scale, scale)

    _sky = _pen.createLinearGradient(0, 0, 0, Height)
    for (stop in [
      [0, "#0b0d2e"], [0.5, "#2c1f5c"], [0.78, "#83407c"], [0.95, "#f08f74"]
    ]) {
      _sky.addColorStop(stop[0], stop[1])
    }
    var random = Random.new(7)
    _stars = (1..110).map { [random.float(Width), random.float(Height * 0.7), random.float(0.4, 1.4)] }.toList
    _glows = {}
  }

  paint(game) {
    landscape(game.time)
    for (moth in game.moths) this.moth(moth, game.time)
    if (!game.isOver && !(game.isSafe && game.time % 12 < 5)) wren(game.wren, game.time)
    for (note in game.song) mote(note, 3.5)
    for (dust in game.dust) mote(dust, 4)
    for (spark in game.sparks) mote(spark, 1.6)
    captions(game)
  }

  disc(x, y, radius, style) {
    _pen.fillStyle = style
    _pen.beginPath()
    _pen.arc(x, y, radius, 0, Num.tau)
    _pen.fill()
  }

  fill(path, style) {
    _pen.fillStyle = style
    _pen.fill(path)
  }

  glow(x, y, radius, colour) {
    if (!_glows.containsKey(colour)) {
      var gradient = _glows[colour] = _pen.createRadialGradient(
        0, 0, 0, 0, 0, 1
      )
      for (stop in [[0, "88"], [0.4, "2a"], [1, "00"]]) gradient.addColorStop(stop[0], colour + stop[1])
    }
    _pen.save()
    _pen.globalCompositeOperation = "lighter"
    _pen.transform(radius, 0, 0, radius, x, y)
    disc(0, 0, 1, _glows[colour])
    _pen.restore()
  }

  landscape(time) {
    _pen.fillStyle = _sky
    _pen.fillRect(0, 0, Width, Height)
    for (star in _stars) {
      _pen.globalAlpha = 0.6 + 0.4 * (time / 25 + star[0]).sin
      disc(star[0], star[1], star[2], "#dfe3ff")
    }
    _pen.globalAlpha = 1
    glow(300, 130, 170, "#8f86d8")
    disc(300, 130, 44, "#fbf1dc")
    for (crater in [[286, 118, 9], [314, 142, 12], [292, 150, 5]]) disc(crater[0], crater[1], crater[2], "#ebdfc8")

    hills(time * 0.25, 490, "#5a2f6e", 0)
    hills(time * 0.6 + 900, 535, "#2f1d50", 26)
    hills(time * 1.5 + 300, 585, "#120f2c", 52)
  }

  hills(travelled, level, colour, treeHeight) {
    _pen.fillStyle = colour
    _pen.beginPath()
    _pen.moveTo(-40, Height)
    var first = (travelled / 20).floor - 1
    for (index in first..first + Width / 20 + 2) {
      var x = index * 20 - travelled
      var y = level + 22 * (index / 8).sin + 9 * (index / 3.1).sin
      var tree = treeHeight * (index * index).sin.max(0)
      if (tree > 0) _pen.lineTo(x - 9, y)
      _pen.lineTo(x, y - tree)
      if (tree > 0) _pen.lineTo(x + 9, y)
    }
    _pen.lineTo(Width + 40, Height)
    _pen.fill()
  }

  moth(moth, time) {
    glow(moth.x, moth.y, moth.size * 3.2, moth.colour)
    var spread = 0.75 + 0.25 * (time * 5 / moth.size + moth.x / 40).sin
    for (side in [-1, 1]) {
      _pen.save()
      _pen.transform(moth.size, 0, 0, moth.size * spread * side, moth.x, moth.y)
      fill(MothWing, moth.colour)
      disc(-0.17, -1.05, 0.25, "#2c1f5c")
      disc(-0.17, -1.05, 0.11, "#ffffff")
      disc(0.72, -0.42, 0.11, "#2c1f5c")
      _pen.restore()
    }
    _pen.fillStyle = "#fff8ec"
    _pen.beginPath()
    _pen.ellipse(
      moth.x, moth.y, moth.size * 0.65, moth.size * 0.16, 0, 0, Num.tau
    )
    _pen.fill()
  }

  wren(wren, time) {
    glow(wren.x, wren.y, 70, "#b07a5a")
    _pen.save()
    _pen.translate(wren.x, wren.y + 2 * (time / 9).sin)
    _pen.rotate(wren.tilt)
    _pen.scale(1.25, 1.25)
    fill(WrenBeak, "#ffd479")
    fill(WrenBody, "#c9814b")
    fill(WrenBreast, "#fbe3c0")
    disc(12, -10, 2, "#1a1030")
    _pen.scale(1, 0.25 + 0.85 * (time / 3).sin)
    fill(WrenWing, "#8a4f2e")
    _pen.restore()
  }

  mote(mote, radius) {
    _pen.globalAlpha = mote.strength
    glow(mote.x, mote.y, radius * 4.5, mote.colour)
    disc(mote.x, mote.y, radius, mote.colour)
    _pen.globalAlpha = 1
  }

  write(text, x, y, size:, align:) {
    _pen.font = "600 %(size)px system-ui, sans-serif"
    _pen.textAlign = align
    _pen.fillStyle = "#fbf1dc"
    _pen.fillText(text, x, y)
  }

  captions(game) {
    write(game.score.toString, 28, 46, size: 26, align: "left")
    write("♥ " * game.lives, Width - 20, 46, size: 24, align: "right")
    if (game.isOver) {
      write(
        "The moths have the night", Width / 2, 280, size: 40, align: "center"
      )
      write(
        "Press space, or tap, to fly again",
        Width / 2,
        320,
        size: 18,
        align: "center"
      )
    } else if (game.time < 180) {
      write(
        "Fly with the arrow keys or the pointer",
        Width / 2,
        Height - 24,
        size: 18,
        align: "center"
      )
    }
  }
}

// Night Flight: a wren chases off the moths. There is no JavaScript here but the browser's own.
import "js" for document, window, requestAnimationFrame
import "./game" for Game
import "./paint" for Painter, Width, Height

var canvas = document.querySelector("canvas")
var painter = Painter.new(canvas, scale: window.devicePixelRatio.ceil)
var game = Game.new()

var held = {}
window.addEventListener("keydown") {|event|
  held[event.code] = true
  if (event.code.startsWith("Arrow")) event.preventDefault()
  if (game.isOver && event.code == "Space") game = Game.new()
}
window.addEventListener("keyup") {|event| held.remove(event.code) }
window.addEventListener("blur") { held.clear() }
canvas.addEventListener("pointermove") {|event|
  game.wren.aimAt(
    event.offsetX / canvas.clientWidth * Width,
    event.offsetY / canvas.clientHeight * Height
  )
}
canvas.addEventListener("pointerdown") {
  if (game.isOver) game = Game.new()
}

var axis = Fn.new {|less, more| (held[more] ? 1 : 0) - (held[less] ? 1 : 0) }

// The game takes sixty steps a second, whatever the screen does.
var Step = 1000 / 60
var clock = null
var onFrame
onFrame = Fn.new {|now|
  clock = (clock || now).max(now - 6 * Step)
  while (clock + Step <= now) {
    game.wren.steer(
      axis.call("ArrowLeft", "ArrowRight"), axis.call("ArrowUp", "ArrowDown")
    )
    game.step()
    clock = clock + Step
  }
  painter.paint(game)
  requestAnimationFrame.call(onFrame)
}
requestAnimationFrame.call(onFrame)

class Engine {
  // Waits for the game's files, since its loads are synchronous.
  foreign static prepare()
  foreign static run(init, update, draw)
}

Engine.prepare()

import "@entry" for Game

// The blocks give nothing, so that no object of the game's reaches JavaScript.
var init = Fn.new {
  Game.init()
}
var update = Fn.new {
  Game.update()
}
var draw = Fn.new {|alpha|
  Game.draw(alpha)
}
Engine.run(init, update, draw)

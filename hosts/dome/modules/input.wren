import "stringUtils" for StringUtils
import "vector" for Vector

// A key or a button, as the current update sees it.
class DigitalInput {
  construct init() {
    _isHeld = _wasTapped = _down = _previous = false
    _repeats = 0
  }

  down { _down }
  // Whether it was down in the update before.
  previous { _previous }
  // For how many updates it has stayed down.
  repeats { _repeats }
  justPressed { _down && _repeats == 0 }

  // Counts it as newly pressed, if it is held.
  reset() {
    _down = _wasTapped = false
    commit()
  }

  // Counts one more update.
  repeat() { commit() }

  // A press that ends before the next update still counts for that one.
  update(isHeld) {
    _isHeld = isHeld
    if (isHeld) _wasTapped = true
  }

  commit() {
    _previous = _down
    _down = _isHeld || _wasTapped
    _repeats = _down && _previous ? _repeats + 1 : 0
    _wasTapped = false
  }
}

// The inputs of one device, by names in any case.
class Inputs_ {
  construct new() {
    _byName = {}
    _bySpelling = {}
  }

  [spelling] { _bySpelling[spelling] || (_bySpelling[spelling] = named(StringUtils.toLowercase(spelling))) }
  named(name) { _byName[name] || (_byName[name] = DigitalInput.init()) }

  pressed {
    var found = {}
    for (entry in _byName) {
      if (entry.value.down) found[entry.key] = entry.value
    }
    return found
  }

  commit() {
    for (input in _byName.values) input.commit()
  }
}

var Keys_ = Inputs_.new()
var Buttons_ = Inputs_.new()
var Pads_ = {}

// Keys have SDL's names, such as "a", "space", "return", "left" and "left shift".
class Keyboard {
  static [name] { Keys_[name] }
  static isKeyDown(name) { Keys_[name].down }
  static isButtonPressed(name) { Keys_[name].down }
  static allPressed { Keys_.pressed }

  // What has been typed since the last update.
  static text { __text || "" }
  // What an input method has not finished yet.
  static compositionText { __composition }
  static compositionRange { __range }

  foreign static handleText
  foreign static handleText=(value)
  // Says where on the canvas text is entered, for an input method's window.
  foreign static textRegion(x, y, width, height)

  static update(name, isHeld) { Keys_.named(name).update(isHeld) }
  static clearText() { __text = "" }

  static addText(more) {
    __text = text + more
    __composition = null
  }

  static setComposition(text, start, length) {
    __composition = text
    __range = start...(start + length)
  }
}

// A finger on the screen is the mouse with its left button down.
class Mouse {
  // The buttons are "left", "middle", "right", "x1" and "x2", or 1 to 5.
  static [name] { Buttons_[name is Num ? buttonName_(name) : name] }
  static isButtonPressed(name) { this[name].down }
  static allPressed { Buttons_.pressed }

  // On the canvas or, if `relative` is set, how far it has moved.
  foreign static x
  foreign static y
  static position { Vector.new(x, y) }
  static pos { position }

  foreign static scrollX
  foreign static scrollY
  static scroll { Vector.new(scrollX, scrollY) }

  // A browser locks the pointer at the player's next click or key.
  foreign static relative
  foreign static relative=(value)
  foreign static hidden
  foreign static hidden=(value)
  foreign static cursor
  foreign static cursor=(name)

  static update(name, isHeld) { Buttons_.named(name).update(isHeld) }
  foreign static buttonName_(number)
}

class GamePad {
  construct open(id) {
    _id = id
    _buttons = Inputs_.new()
  }

  // Both give a pad that is not attached, if there is no other.
  static [id] { Pads_[id] || none_ }
  static next { Pads_.isEmpty ? none_ : all.toList[0] }
  static all { Pads_.values }
  static none_ { __none || (__none = GamePad.open(-1)) }

  id { attached ? _id : -1 }
  attached { Devices_.padName(_id) != null }
  name { Devices_.padName(_id) || "NONE" }

  // The buttons are a, b, x, y, up, down, left, right, start, back, guide, leftshoulder, leftstick and so on.
  [button] { _buttons[button] }
  isButtonPressed(button) { _buttons[button].down }
  allPressed { _buttons.pressed }

  // A side is "left" or "right".
  getAnalogStick(side) { Vector.new(Devices_.axis(_id, side, 0), Devices_.axis(_id, side, 1)) }
  getTrigger(side) { Devices_.trigger(_id, side) }
  rumble(strength, milliseconds) { Devices_.rumble(_id, strength, milliseconds) }

  close() { _id = -1 }
  update(button, isHeld) { _buttons[button].update(isHeld) }
  commit() { _buttons.commit() }
}

// Several inputs that mean one action.
class InputGroup {
  construct new(inputs) {
    _inputs = inputs is Sequence ? inputs : [inputs]
    if (_inputs.any {|input| !(input is DigitalInput) }) Fiber.abort("Inputs must be DigitalInput")
    _repeating = true
    _threshold = 40
    _frequency = 10
  }

  // Whether it goes on firing while it is held: first after `threshold` updates, and then after each `frequency`.
  repeating { _repeating }
  repeating=(value) { _repeating = value }
  threshold { _threshold }
  threshold=(updates) { _threshold = updates }
  frequency { _frequency }
  frequency=(updates) { _frequency = updates }

  down { _inputs.any {|input| input.down } }
  justPressed { _inputs.any {|input| input.justPressed } }
  firing { _inputs.any {|input| input.justPressed || (input.down && fires_(input.repeats - _threshold)) } }

  reset() {
    for (input in _inputs) input.reset()
  }

  fires_(late) { !!_repeating && (late == 0 || (late > 0 && late % _frequency == 0)) }
}

class Clipboard {
  // In a browser, it is what the game last copied, or the player last pasted.
  foreign static content
  foreign static content=(text)
}

class Devices_ {
  static step(events) {
    Keyboard.clearText()
    for (event in events) {
      var kind = event[0]
      if (kind == "key") Keyboard.update(event[1], event[2])
      if (kind == "button") Mouse.update(event[1], event[2])
      if (kind == "text") Keyboard.addText(event[1])
      if (kind == "composition") Keyboard.setComposition(event[1], event[2], event[3])
      if (kind == "attach") Pads_[event[1]] = GamePad.open(event[1])
      if (kind == "pad") GamePad[event[1]].update(event[2], event[3])
      if (kind == "detach") Pads_.remove(event[1])
    }
    Keys_.commit()
    Buttons_.commit()
    for (pad in Pads_.values) pad.commit()
  }

  foreign static listen(block)
  foreign static padName(id)
  foreign static axis(id, side, index)
  foreign static trigger(id, side)
  foreign static rumble(id, strength, milliseconds)
}

Devices_.listen {|events| Devices_.step(events) }

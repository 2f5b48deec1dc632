import "io" for FileSystem

// A sound, from a WAV, Ogg, FLAC or MP3 file.
foreign class AudioData {
  #bytes(file)
  construct init(file) {}

  static load(path) {
    var sound = AudioData.init(FileSystem.load(path))
    System.print("Audio loaded: %(path)")
    return sound
  }

  static loadFromFile(path) { load(path) }

  // In samples, of which there are 44,100 in a second.
  foreign length
}

// What a channel's `state` may be.
class AudioState {
  static INITIALIZE { 1 }
  static TO_PLAY { 2 }
  static DEVIRTUALIZE { 3 }
  static LOADING { 4 }
  static PLAYING { 5 }
  static STOPPING { 6 }
  static STOPPED { 7 }
  static VIRTUALIZING { 8 }
  static VIRTUAL { 9 }
}

class AudioChannel {}

// One playing of a sound, which `AudioEngine.play` starts.
foreign class SystemChannel is AudioChannel {
  construct new(soundId, sound) {}

  foreign id
  foreign soundId
  foreign state
  finished { state == AudioState.STOPPED }
  // Its name in early versions of DOME.
  isFinished { finished }

  // Both are in samples.
  foreign length
  foreign position
  foreign position=(samples)
  // From 0 to 1.
  foreign volume
  foreign volume=(value)
  // From -1, on the left, to 1.
  foreign pan
  foreign pan=(value)
  foreign loop
  foreign loop=(value)

  foreign stop()
}

var Paths_ = {}
var Sounds_ = {}

// In a browser, nothing is heard before the player's first click or key.
class AudioEngine {
  // Gives a file a name, and does not load it.
  static register(name, path) {
    Paths_[name] = path
  }

  static load(name, path) {
    register(name, path)
    return load(name)
  }

  static load(name) {
    var path = Paths_[name] ||
      Fiber.abort("Audio '%(name)' has not been registered ")
    return Sounds_[path] || (Sounds_[path] = AudioData.load(path))
  }

  static unload(name) {
    Sounds_.remove(Paths_[name])
  }

  static unloadAll() { Sounds_.clear() }

  static play(name) { play(name, 1) }
  static play(name, volume) { play(name, volume, false) }
  static play(name, volume, loop) { play(name, volume, loop, 0) }

  static play(name, volume, loop, pan) {
    var channel = SystemChannel.new(name, load(name))
    channel.volume = volume
    channel.loop = loop
    channel.pan = pan
    return channel
  }

  foreign static stopAllChannels()

  // Games for early versions of DOME call the rest. They may hold null, or a channel's id, in place of a channel.
  static init() {}
  static update() {}
  static isPlaying(channel) { find_(channel) != null }
  static stopChannel(channel) { ifPlaying_(channel) {|found| found.stop() } }
  static setChannelVolume(channel, volume) { ifPlaying_(channel) {|found| found.volume = volume } }
  static setChannelPan(channel, pan) { ifPlaying_(channel) {|found| found.pan = pan } }
  static setChannelLoop(channel, loop) { ifPlaying_(channel) {|found| found.loop = loop } }

  static ifPlaying_(channel, action) {
    if (isPlaying(channel)) action.call(find_(channel))
  }

  foreign static find_(channel)
}

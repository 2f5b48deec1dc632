// Sines, cosines, powers and logarithms: a synthesiser's fading notes, and their loudness.
var energy = 0
var loudness = 0
for (note in 0...60) {
  var pitch = 110 * 2.pow(note / 12) * Num.tau
  for (sample in 0...260000) {
    var time = sample / 44100
    var level = (pitch * time + 2 * (5 * time).cos).sin * (-1.5 * time).exp
    energy = energy + level * level
    if (sample % 4 == 0) loudness = loudness + (1 + level.abs).log + level.abs.pow(0.6)
  }
}
System.print("%(energy.round) %(loudness.round)")

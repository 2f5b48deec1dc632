// Building, scanning and formatting strings: writes a table as text, and reads it back.
var write = Fn.new {|rows|
  var lines = []
  for (row in 0...rows) lines.add("item-%(row),%(row * 37 % 1009),%(row / 8),%("ab" * (row % 5))")
  return lines.join("\n")
}

var sumOfNumbers = Fn.new {|text|
  var sum = 0
  for (line in text.split("\n")) {
    var cells = line.split(",")
    sum = sum + Num.fromString(cells[1]) + Num.fromString(cells[2]) +
      cells[0].replace("item-", "").count
  }
  return sum
}

var countDigits = Fn.new {|text|
  var digits = 0
  for (character in text) if ("0123456789".contains(character)) digits = digits + 1
  for (index in 0...text.bytes.count) if (text[index] == ",") digits = digits - 1
  return digits
}

for (round in 0...4) {
  var total = 0
  for (page in 0...500) {
    var text = write.call(200 + round)
    total = total + sumOfNumbers.call(text) + countDigits.call(text)
  }
  System.print(total)
}

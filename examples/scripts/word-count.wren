// Lists the commonest words of a file, or of standard input:
//   wren2js examples/scripts/word-count.wren LICENSE
import "io" for File, Stdin
import "os" for Process

var text = Process.arguments.isEmpty ?
  Stdin.read() :
  File.read(Process.arguments[0])

var counts = {}
for (piece in text.replace("\n", " ").split(" ")) {
  var word = piece.trim(".,;:!?()\"\r")
  if (!word.isEmpty) counts[word] = (counts[word] || 0) + 1
}

var ranking = counts.toList.sort {|left, right| left.value > right.value }
for (entry in ranking.take(5)) System.print("%(entry.value)\t%(entry.key)")

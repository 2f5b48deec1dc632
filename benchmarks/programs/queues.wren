// Lists as queues: a search that takes from the front of a long one, and a line of jobs that is kept in order.
class Job {
  construct new(due) { _due = due }
  due { _due }
}

var waiting = [Job.new(0)]
var total = 0
for (step in 1..400000) {
  var job = waiting.removeAt(0)
  total = total + job.due
  waiting.add(Job.new(job.due + 1))
  if (step % 4 == 0) waiting.add(Job.new(step))
}
System.print("%(waiting.count) %(total)")

var line = (1..2000).map {|due| Job.new(due) }.toList
var seed = 1
for (step in 1..1500000) {
  seed = seed * 16807 % 2147483647
  var due = line.removeAt(0).due + seed % 4000
  var low = 0
  var high = line.count
  while (low < high) {
    var middle = ((low + high) / 2).floor
    if (line[middle].due <= due) {
      low = middle + 1
    } else {
      high = middle
    }
  }
  line.insert(low, Job.new(due))
}
System.print(line[-1].due)

var visit = Fn.new {|from, to|
  for (step in from...to) System.write(step)
}
visit.call(3, 0)

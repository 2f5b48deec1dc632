var counter = Fn.new {
  var count = 0
  return Fn.new { count = count + 1 }
}
counter.call().call()

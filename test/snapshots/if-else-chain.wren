var sign = Fn.new {|number|
  if (number < 0) {
    return -1
  } else if (number > 0) {
    return 1
  }
  return 0
}
sign.call(5)

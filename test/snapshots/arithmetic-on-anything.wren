var twice = Fn.new {|value| value * 2 + value }
twice.call([1][0])

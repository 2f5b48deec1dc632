var pick = Fn.new {|value| value ? "yes" : "no" }
pick.call([0][0])

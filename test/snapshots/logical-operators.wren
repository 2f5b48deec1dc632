var orElse = Fn.new {|value, other| value || other && true }
orElse.call([0][0], [null][0])

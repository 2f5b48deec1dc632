var same = Fn.new {|left, right| left == right }
same.call([1][0], [2][0])

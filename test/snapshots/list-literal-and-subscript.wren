var swap = Fn.new {|pair| [pair[1], pair[0]] }
swap.call([1, 2])

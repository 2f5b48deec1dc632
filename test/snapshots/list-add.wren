var grow = Fn.new {|items| items.add(items.count) }
grow.call([])

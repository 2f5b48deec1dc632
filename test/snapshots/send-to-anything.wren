var sizeOf = Fn.new {|shape| shape.size }
sizeOf.call([null][0])

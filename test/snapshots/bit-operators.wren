var mix = Fn.new {|seed| (seed ^ seed << 3) & 255 }
mix.call(7)

var lastDigit = Fn.new {|number| number % 10 }
lastDigit.call(123)

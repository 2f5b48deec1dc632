System.print("counter runs")
var Count = 1
var bump = Fn.new { Count = Count + 1 }

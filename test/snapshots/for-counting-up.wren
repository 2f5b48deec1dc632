var total = 0
for (step in 1..10) total = total + step

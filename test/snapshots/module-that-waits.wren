import "timer" for Timer
Timer.sleep(1)

// A sleep of 0 ends before a disk operation does, and reading a file takes several operations.
import "io" for File
import "scheduler" for Scheduler
import "timer" for Timer

Scheduler.add { System.print(Timer.sleep(0)) } // expect: null
System.print(File.exists("package.json")) // expect: true

Scheduler.add { System.print(File.exists("nothing")) } // expect: false
System.print(File.read("package.json")[0]) // expect: {

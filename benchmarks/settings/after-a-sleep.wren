import "timer" for Timer
import "./shared/inventory" for Inventory

[0].each {|delay| Timer.sleep(delay) }
System.print(Inventory.audit())

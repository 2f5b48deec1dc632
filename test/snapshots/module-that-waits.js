$sends("sleep_1");
const Timer = $import("timer", timer$module).variable("Timer");
if (Timer.sleep_1(1) === null) $resumed(yield);

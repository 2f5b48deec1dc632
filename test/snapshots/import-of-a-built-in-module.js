$sends("new_1");
const Random = $import("random", random$module).variable("Random");
$done(Random.new_1(1));

$sends("clear_0");
let found = undefined;
found = new $List([1]);
(found ?? $null).clear_0();

$sends("call_1");
const pick = new $Fn1(value => value !== false && value !== undefined ? "yes" : "no");
pick.call_1(new $List([0]).$index_1(0));

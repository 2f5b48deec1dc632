$sends("$eq call_2");
const same = new $Fn2((left, right) => typeof left !== "object" ? left === right : left.$eq(right));
same.call_2(new $List([1]).$index_1(0), new $List([2]).$index_1(0));

$sends("$get_size call_1");
const sizeOf = new $Fn1(shape => (typeof shape === "object" ? shape : $box(shape)).$get_size());
sizeOf.call_1(new $List([undefined]).$index_1(0));

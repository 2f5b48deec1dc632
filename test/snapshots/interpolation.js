$sends("print_1");
const name = "wren";
$done(System.print_1(name + " has " + $show(2) + " wings"));

$sends("print_1");
const width = 3;
$done(System.print_1(-width * 2 + width / 4));

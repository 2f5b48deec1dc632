$sends("print_1");
$done(System.print_1("text"));

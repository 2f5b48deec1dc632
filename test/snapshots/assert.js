const size = 3;
size > 0 || $failAssertion("size > 0");

$sends("$add");
let __last$Ids;
class Ids$instance {}
class Ids$static {
  $get_next() {
    const $test2 = __last$Ids !== undefined ? __last$Ids : 0;
    return __last$Ids = typeof $test2 === "number" ? $test2 + 1 : $box($test2).$add(1);
  }
}
const Ids = $class("Ids", Ids$instance, Ids$static);
Ids.$get_next();

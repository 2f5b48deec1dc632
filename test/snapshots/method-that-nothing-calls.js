class Tools$instance {}
class Tools$static {
  $get_used() {
    return 1;
  }
  $get_unused() {}
}
const Tools = $class("Tools", Tools$instance, Tools$static);
Tools.$get_used();

class Plugin {
  static load(path) {
    Fiber.abort("Cannot load the plugin '%(path)': a native plugin needs DOME itself, and cannot run in wren2js-dome.")
  }
}

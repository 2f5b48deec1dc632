class Platform {
  // In whole seconds since 1970.
  foreign static time
  // "Web" in a browser.
  foreign static name
}

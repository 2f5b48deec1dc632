class StringUtils {
  foreign static toLowercase(text)
  foreign static toUppercase(text)

  // It gives a list of bytes.
  static subString(text, start, count) { text.bytes.skip(start).take(count).toList }
}

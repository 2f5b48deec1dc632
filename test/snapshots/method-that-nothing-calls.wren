class Tools {
  static used { 1 }
  static unused { System.print("never") }
}
Tools.used

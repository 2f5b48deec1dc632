class Ids {
  static next { __last = (__last || 0) + 1 }
}
Ids.next

#dropped
#!version = 2
#!version = "two"
class Tagged {
  #!route(path = "/")
  static home() {}
}
class Plain {}

System.print(Tagged.attributes.self) // expect: {null: {version: [2, two]}}
System.print(Tagged.attributes.methods) // expect: {static home(): {route: {path: [/]}}}
System.print(Plain.attributes) // expect: null

#!/usr/bin/env wren


import   "./shapes"   for Circle,Square   as   Box,Triangle,Pentagon,Hexagon,Heptagon,Octagon,Nonagon
#!doc="A stack."
#limits( low=1,high=0xFF )
class Stack[T=Object]   is   Sequence{

    construct new( ){_items=[ ]}
    foreign   static size
    /**
     * Moves with the code.
     */
    push(item:T,times:count:Num=1)->Stack[T]?{
        for(i in 0 ... count)_items.add( item )   // Kept.
        return this


    }
    [index]=(value){_items[index]=value}
    top = value{ this[-1]=value }
    - { Stack.new() }
    +(other){
    }
    describe(firstParameter, secondParameter, thirdParameter, fourthParameter, fifthParameter) { "%( firstParameter+1 )" }
}
class Empty {

}

var table=[
        1,0,0,   // Aligned
        0,10,0,  // comments

        0,0,1e3, // stay so.
]
var names={"one":1,"two":2,"three":3,"four":4,"five":5,"six":6,"seven":7,"eight":8}
var text="""
      Raw   text.
   """
if(table.count>1000000&&names.count>1000000||table.isEmpty&&names.isEmpty||text.isEmpty){
	System.print(text.count>100?"A string that is rather long.":"Another that is no shorter at all.")
}else if(!text.isEmpty)System.print(- 1) else{
	// Nothing to do.
}
var sizes=names.keys.where{|name|name.count>3}.map{|name|name.count*name.count}.toList
sizes.
  map { | size |
      return size /* inline */ + 1
  }.
  // A comment keeps the dot behind.
  toList
System.print(sizes.reduce{|a,b|
return a+b
})
sizes|>
{|list|list.count}|>System.print(_)
assert(sizes.count>0)
assert(sizes.count>0,"Empty.")
Stack[].new().push("a rather long argument to push on the stack",times:sizes.count+table.count)
// The end.

var width = 3
System.print(-width * 2 + width / 4)

// A 32-bit cyclic checksum, one bit at a time.
var sum = 0xffffffff
for (byte in 0...12000000) {
  sum = sum ^ (byte & 255)
  for (bit in 0...8) sum = (sum >> 1) ^ (0xedb88320 & (~(sum & 1) + 1))
}
System.print(sum)

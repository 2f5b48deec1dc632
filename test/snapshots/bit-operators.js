$sends("call_1");
const mix = new $Fn1(seed => (($bits(seed) ^ $bits(seed) << 3 >>> 0) >>> 0 & 255) >>> 0);
mix.call_1(7);

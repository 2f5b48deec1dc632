/** V8 ends the process, and throws nothing, when an array outgrows about 112 million elements. */
export const MAX_LIST_LENGTH = 100_000_000;
export const MAX_MAP_SLOTS = 2 ** 25;

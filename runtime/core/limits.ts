/** V8 ends the process, and throws nothing, when an array outgrows about 112 million elements. */
export const MAX_LIST_LENGTH = 100_000_000;
export const MAX_MAP_SLOTS = 2 ** 25;
/** How many modules may be running on the host's stack, each within an import of the one before. */
export const MODULES_ON_STACK = 128;

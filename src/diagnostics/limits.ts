/** Of brackets, blocks and prefix operators. Each phase, and V8's parser, recurses once for each level. */
export const MAX_NESTING = 256;
/** Of the tree that is left once long chains have been split into steps. */
export const MAX_TREE_DEPTH = 600;
export const MAX_SOURCE_BYTES = 16 * 1024 * 1024;
export const MAX_NAME_LENGTH = 64;
export const MAX_PARAMETERS = 16;
/** Of one function, with its receiver. It only holds without the extensions, for code that the interpreter must run too. */
export const MAX_PLAIN_LOCALS = 256;
/** That are reported for one file. */
export const MAX_ERRORS = 25;

/** The bounds of each cache that holds something for an operation. Its size is its text's length. */
export const OPERATION_CACHE = { max: 500, maxSize: 1_000_000 };

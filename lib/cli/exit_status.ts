export const SUCCESS = 0;
/** A file is invalid or cannot be opened, or a conversion is impossible. */
export const FAILURE = 1;
export const WRONG_USAGE = 2;

// The page learns of a broken save from the log. These begin the lines that tell of one, and of its repair.

/** Begins the line about a save that could not be loaded. */
export const NOT_LOADED = "Not loaded: "
/** Begins the line about a save that is now running. */
export const LOADED = "Loaded "

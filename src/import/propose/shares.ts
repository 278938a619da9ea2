// The shares of a column's cells, or of a table's rows, by which proposing goes.
/** As many as slips give. */
export const HARDLY_ANY = 0.15;
/** As many as chance gives. */
export const SOME = 0.3;
/** Too many for chance. */
export const MANY = 0.4;
/** More likely than not. */
export const MOST = 0.5;
/** Still most, where a small table has one odd cell. */
export const WELL_OVER_HALF = 0.6;
/** Enough for a guess. */
export const CLEARLY_MOST = 0.7;
/** Enough for a guess about numbers, which fit by chance more easily. */
export const THREE_IN_FOUR = 0.75;
/** All but the stray remark or slip that a small table has. */
export const ALL_BUT_SOME = 0.8;
/** Enough to need no other evidence. */
export const NEARLY_ALL = 0.9;

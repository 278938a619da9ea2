// The shares of a column's cells, or of a table's rows, by which proposing goes.
/** More likely than not. */
export const MOST = 0.5;
/** Enough for a guess. */
export const CLEARLY_MOST = 0.7;
/** All but the stray remark or slip that a small table has. */
export const ALL_BUT_SOME = 0.8;
/** Enough to need no other evidence. */
export const NEARLY_ALL = 0.9;
/** As many as chance gives. */
export const SOME = 0.3;
/** As many as slips give. */
export const HARDLY_ANY = 0.15;

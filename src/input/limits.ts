export const MOST_POSITIONS = 1_000_000;
export const LONGEST_NAME = 1_000;

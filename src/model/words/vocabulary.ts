// The build writes this from src/language/match.langium. Change the grammar, not this file.

/** The words that need quotes to be names. */
export const KEYWORDS: ReadonlySet<string> = new Set(['job', 'positions', 'single', 'couple', 'matching', 'none']);

export const DECLARATION_KEYWORDS = ['job', 'group', 'single', 'couple', 'matching'] as const;

export const TERMINALS = {
  BARE: /[\p{L}\p{M}\p{N}_.-]+/u,
  QUOTED: /"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*"?/,
  SPACE: /\s+/,
  LINE_COMMENT: /\/\/[^\r\n]*/,
  BLOCK_COMMENT: /\/\*[\s\S]*?\*\//,
};

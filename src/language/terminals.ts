// The grammar's terminals, for code that must not load Langium. A test holds them equal to the generated ones.
export const TERMINALS = {
  BARE: /[\p{L}\p{M}\p{N}_.-]+/u,
  QUOTED: /"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*"?/,
  SPACE: /\s+/,
  LINE_COMMENT: /\/\/[^\r\n]*/,
  BLOCK_COMMENT: /\/\*[\s\S]*?\*\//,
};

import { MatchTerminals } from './parser';

const NAME_CHARACTER = MatchTerminals.BARE.source.slice(0, -1);
const ENDS_WITH_NAME = new RegExp(`${NAME_CHARACTER}$`, 'u');
const STARTS_WITH_NAME = new RegExp(`^${NAME_CHARACTER}`, 'u');
const LANDMARK = new RegExp(
  ['job|single|couple|matching', '[:{]', '/\\*', MatchTerminals.LINE_COMMENT.source, MatchTerminals.QUOTED.source].join(
    '|',
  ),
  'g',
);
/** Where no valid file has a declaration, a keyword is a name that lacks its quotes. */
const NAME_EXPECTED_BEFORE = /(?:[>(,=]|(?:^|\s)(?:job|single|couple|matching))[ \t]*$/;
const NAME_EXPECTED_AFTER = /^[ \t]*[>,)=]/;
const CONTEXT = 16;

export interface Slices {
  /** Where each slice starts; the first starts at 0. */
  readonly starts: readonly number[];
  /** Where the last one ends: short of the text's end if a block comment is never closed. */
  readonly end: number;
}

/**
 * Cuts a file before each declaration, so that each is parsed, cached and broken on its own. Declaration keywords
 * are reserved, so only comments and quotes need to be understood here.
 */
export function sliceDeclarations(text: string): Slices {
  const starts = [0];
  let hasBody = false;
  let lastLandmarkEnd = 0;
  LANDMARK.lastIndex = 0;
  for (let match = LANDMARK.exec(text); match; match = LANDMARK.exec(text)) {
    const [landmark] = match;
    if (landmark === '/*') {
      const close = text.indexOf('*/', LANDMARK.lastIndex);
      if (close < 0) return { starts, end: match.index };
      LANDMARK.lastIndex = close + 2;
    } else if (landmark === ':' || landmark === '{') {
      // A second body on a later line belongs to a declaration whose keyword is mistyped or missing.
      const lineBreak = hasBody ? text.slice(lastLandmarkEnd, match.index).lastIndexOf('\n') : -1;
      if (lineBreak >= 0) starts.push(lastLandmarkEnd + lineBreak + 1);
      hasBody = true;
    } else if (
      landmark[0] === '"' ||
      landmark[0] === '/' ||
      !startsDeclaration(text, match.index, LANDMARK.lastIndex)
    ) {
      continue;
    } else {
      if (match.index > 0) starts.push(match.index);
      hasBody = false;
    }
    lastLandmarkEnd = LANDMARK.lastIndex;
  }
  return { starts, end: text.length };
}

function startsDeclaration(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - CONTEXT), start);
  const after = text.slice(end, end + CONTEXT);
  if (STARTS_WITH_NAME.test(after) || NAME_EXPECTED_AFTER.test(after)) return false;
  return before.endsWith('\n') || !(ENDS_WITH_NAME.test(before) || NAME_EXPECTED_BEFORE.test(before));
}

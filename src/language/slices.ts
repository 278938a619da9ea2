// Finds where declarations start, without parsing them.
import { DECLARATION_KEYWORDS, KEYWORDS, TERMINALS } from '../model/words/vocabulary';

const KEYWORD = new RegExp(DECLARATION_KEYWORDS.join('|'), 'y');
const RESERVED = DECLARATION_KEYWORDS.filter((keyword) => KEYWORDS.has(keyword));
const { BARE, QUOTED, SPACE, LINE_COMMENT, BLOCK_COMMENT } = TERMINALS;
const NAME = new RegExp(`${BARE.source}|${QUOTED.source}`, 'uy');
const HIDDEN = new RegExp([SPACE, LINE_COMMENT, BLOCK_COMMENT].map(({ source }) => source).join('|'), 'y');
const NAME_CHARACTER = TERMINALS.BARE.source.slice(0, -1);
const AFTER_NAME = new RegExp(`(?<=${NAME_CHARACTER})`, 'uy');
const BEFORE_NAME = new RegExp(NAME_CHARACTER, 'uy');
const LANDMARK = new RegExp(
  [KEYWORD.source, '[:{]', '/\\*', TERMINALS.LINE_COMMENT.source, TERMINALS.QUOTED.source].join('|'),
  'g',
);
/** Where no valid file has a declaration, a keyword is a name that lacks its quotes. */
const NAME_EXPECTED_BEFORE = new RegExp(String.raw`(?<=(?:[>~(,=]|(?:^|\s)(?:${RESERVED.join('|')}))[ \t]*)`, 'y');
const NAME_EXPECTED_AFTER = /[ \t]*[>~,)=]/y;

export interface Slices {
  /** Where each slice starts; the first starts where the cutting did. */
  readonly starts: readonly number[];
  /** Where the last one ends: short of the text's end if a block comment is never closed. */
  readonly end: number;
}

/**
 * Cuts a file before each declaration, so that each is parsed, cached and broken on its own. Declaration keywords
 * are reserved, except `group`, which is one only before a name and `(`. So only comments and quotes need to be
 * understood here. Cutting may begin at a fresh start, and ends at the first later one that `isKnown` accepts.
 */
export function sliceDeclarations(text: string, from = 0, isKnown?: (start: number) => boolean): Slices {
  const starts = [from];
  let hasBody = false;
  let lastLandmarkEnd = from;
  // The colons of own lists, before a couple's first `)`, start no body. This is how far that has been looked for.
  let inHeadUpTo = -1;
  LANDMARK.lastIndex = from;
  for (let match = LANDMARK.exec(text); match; match = LANDMARK.exec(text)) {
    const [landmark] = match;
    if (inHeadUpTo >= 0) inHeadUpTo = text.slice(inHeadUpTo, match.index).includes(')') ? -1 : LANDMARK.lastIndex;
    if (landmark === ':' && inHeadUpTo >= 0) continue;
    if (landmark === '/*') {
      const close = text.indexOf('*/', LANDMARK.lastIndex);
      if (close < 0) return { starts, end: match.index };
      LANDMARK.lastIndex = close + 2;
      if (inHeadUpTo >= 0) inHeadUpTo = close + 2;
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
      if (match.index > from) {
        if (text[match.index - 1] === '\n' && isKnown?.(match.index)) return { starts, end: match.index };
        starts.push(match.index);
      }
      hasBody = false;
      inHeadUpTo = landmark === 'couple' ? LANDMARK.lastIndex : -1;
    }
    lastLandmarkEnd = LANDMARK.lastIndex;
  }
  return { starts, end: text.length };
}

/** Whether a slice's start is a keyword that begins a line. The cuts on one side of that do not depend on the other. */
export function isFreshStart(text: string, start: number): boolean {
  KEYWORD.lastIndex = start;
  return text[start - 1] === '\n' && KEYWORD.test(text) && startsDeclaration(text, start, KEYWORD.lastIndex);
}

export function sliceTexts(text: string, { starts, end }: Slices): string[] {
  return starts.map((start, number) => text.slice(start, starts[number + 1] ?? end));
}

function startsDeclaration(text: string, start: number, end: number): boolean {
  // The patterns look at the whole text: a piece of it could start or end in the middle of a name.
  const holds = (pattern: RegExp, offset: number): boolean => {
    pattern.lastIndex = offset;
    return pattern.test(text);
  };
  if (holds(BEFORE_NAME, end) || holds(NAME_EXPECTED_AFTER, end)) return false;
  if (text[start - 1] !== '\n' && (holds(AFTER_NAME, start) || holds(NAME_EXPECTED_BEFORE, start))) return false;
  return !text.startsWith('group', start) || hasNameAndBracket(text, end);
}

function hasNameAndBracket(text: string, from: number): boolean {
  NAME.lastIndex = nextToken(text, from);
  const name = NAME.exec(text)?.[0];
  return (
    name !== undefined && !RESERVED.some((keyword) => keyword === name) && text[nextToken(text, NAME.lastIndex)] === '('
  );
}

function nextToken(text: string, from: number): number {
  let at = (HIDDEN.lastIndex = from);
  while (HIDDEN.test(text)) at = HIDDEN.lastIndex;
  return at;
}

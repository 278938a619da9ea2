// Words the syntax errors.
import type { Finding } from '../model/input/findings';
import { EXCEPT_NEEDS_STAR } from '../model/input/resolve-rules';
import { nearestName } from '../model/input/suggest';
import { printable } from '../model/words/names';
import { DECLARATION_KEYWORDS, KEYWORDS } from '../model/words/vocabulary';
import { endOf, isSeparator, isWordToken, tokenize, type Token } from './parser';
import { slipsAt } from './slips';
import type { Kind, Span } from './syntax';

type Keyword = Exclude<Kind, 'common'>;

const SHAPES: Readonly<Record<Keyword, string>> = {
  job: 'a job is declared like this: job h1: s1 > s2, or job h1 positions 3: s1 > s2',
  group:
    'a group is declared with its jobs, like this: group g1 (h1, h2) positions 3, or with a list: group g1 (h1, h2) positions 3: s1 > s2',
  single: 'a single is declared like this: single s1: h1 > h2',
  couple: 'a couple is declared with its two people, like this: couple c1 (s1, s2): (h1, h2) > (h1, none)',
  matching: 'a matching is declared like this: matching proposal { s3 = h1  c1 = (h2, h3) }',
};

const OWN_LISTS_SHAPE =
  'own lists are written like this: couple c1 (s1: h1 > h2, s2: h2 > h3): together > apart > alone';

export const WHAT_IS_RANKED: Readonly<Record<Kind | 'own', string>> = {
  own: "a partner's own list ranks jobs one by one, like h1 > h2",
  job: 'a job ranks people one by one, like s1 > s2',
  group: 'a group ranks people one by one, like s1 > s2',
  common: 'the common order ranks people one by one, like s1 > s2',
  single: 'a single ranks jobs one by one, like h1 > h2',
  couple: 'a couple ranks pairs, like (h1, h2)',
  matching: 'a matching has entries like s3 = h1 or c1 = (h2, none)',
};

export const FIXED_PLACE = {
  single: "a single's fixed place is one job, like single s1 = h1: h2 > h1",
  couple: "a couple's fixed places are a pair, like couple c1 (s1, s2) = (h1, none): (h1, h2)",
};

const EXCEPT = 'except takes names in brackets, like * except (a, b)';
const SIZES = 'positions 3, positions 2..4 or positions 0 or 3..5';

export const MISPLACED_STAR = {
  early: '* stands for all the rest, so it can only end a list',
  tied: '* cannot be tied; it is a tier of its own, so put > before it and end the list there',
  couple: "a couple's list cannot have *; write out each pair that the couple would take",
  own: "a partner's own list cannot have *; name each job that they would take",
  pair: 'a pair cannot have *; each half is one job or none',
  common: 'the common order needs no *; those whom it leaves out are tied last',
  matching: 'a matching cannot have *; it gives each person one job or none, and anyone left out is unmatched',
  name: 'only job * declares a common order; as a name, * goes in double quotes: "*"',
};

const TIE = 'a tie is written with ~, like a ~ b';
const ANY_KEYWORD = `${DECLARATION_KEYWORDS.slice(0, -1).join(', ')} or ${DECLARATION_KEYWORDS.at(-1)}`;
const DECLARATION_START = `a declaration starts with ${ANY_KEYWORD}`;

export function keywordAsName(keyword: string): string {
  return `${keyword} is a keyword; as a name it goes in double quotes: "${keyword}"`;
}

/** With `isSlip`, the message names what is missing, and so says more than any that follows from it. */
export type SyntaxFinding = Finding<Span> & { readonly isSlip?: true };

/** A character that starts no token. */
export function strayCharacter(text: string, offset: number): SyntaxFinding {
  const character = String.fromCodePoint(text.codePointAt(offset) ?? 0);
  const at = { start: offset, end: offset + character.length };
  return { code: 'syntax-error', at, message: strayCharacterMessage(character) };
}

function strayCharacterMessage(character: string): string {
  if (character === '#') return 'a comment starts with //, and a name with # goes in double quotes';
  if ('“”„'.includes(character)) return `a name goes in straight double quotes ("), not ${character}`;
  if ('<≻'.includes(character)) return `a list runs from best to worst with >, not ${character}`;
  if ('∼≈～˜'.includes(character)) return `${TIE}, not with ${character}`;
  if (character === ';') return 'a declaration needs no ; at its end, and choices are separated by >';
  const codePoint = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /\p{C}/u.test(character) ? `the invisible character ${codePoint}` : printable(character);
  return needsQuotes(shown);
}

function needsQuotes(character: string): string {
  return `${character} can only be part of a name in double quotes, like "St Mary's"`;
}

function isWordOrStar(token: Token): boolean {
  return isWordToken(token) || token.image === '*';
}

/** As in `A*`, where the `*` is meant as part of a name. */
function isStarInName(previous: Token, found: Token): boolean {
  const [other, star] = previous.image === '*' ? [found, previous] : [previous, found];
  return star.image === '*' && other.tokenType.name === 'BARE' && endOf(previous) === found.startOffset;
}

/** Says in the market's terms why the parser stopped at `offset`, which is NaN at the end of the text. */
export function unexpectedToken(text: string, offset: number): SyntaxFinding | undefined {
  const tokens = tokenize(text);
  const before = tokens.filter((token) => !(token.startOffset >= offset));
  const found: Token | undefined = tokens[before.length];
  const marked = found ?? before.at(-1);
  // Only comments and blank lines.
  if (!marked) return undefined;
  const at = { start: marked.startOffset, end: endOf(marked) };
  const slip = slipsAt(text, tokens, before.length)[0]?.message;
  return { code: 'syntax-error', at, message: slip ?? explain(before, found), ...(slip && { isSlip: true }) };
}

function explain(before: readonly Token[], found: Token | undefined): string {
  const previous = before.at(-1);
  if (!previous) {
    const nearest = nearestName(found?.image ?? '', DECLARATION_KEYWORDS);
    return DECLARATION_START + (nearest ? `; did you mean ${nearest}?` : '');
  }
  const kind = before[0].image as Keyword;
  const inBody = before.some(({ image }) => image === ':' || image === '{');
  if (found && isStarInName(previous, found)) return needsQuotes('*');
  const nameExpected = !isWordOrStar(previous) && previous.image !== ')' && previous.image !== 'positions';
  if (found && nameExpected && KEYWORDS.has(found.image)) return keywordAsName(found.image);
  const inOwnLists = kind === 'couple' ? explainOwnLists(before, found) : undefined;
  if (inOwnLists) return inOwnLists;
  if (startsGroup(before)) return SHAPES.group;
  if (!inBody) return explainRuleInHead(kind, before, found) ?? explainHead(kind, previous, found);
  if (kind === 'matching') {
    if (previous.image === '}') return DECLARATION_START;
    return found || nameExpected ? WHAT_IS_RANKED.matching : 'this matching needs its closing }';
  }
  const opening = before.findLastIndex(({ image }) => '():'.includes(image));
  const inPair = before[opening].image === '(';
  if (inPair && before[opening - 1].image === 'except') return EXCEPT;
  if (previous.image === 'except') {
    if (isSeparator(before.at(-2)) || before.at(-2)?.image === ':') {
      if (found?.image === '(') return EXCEPT_NEEDS_STAR;
    } else return before.at(-2)?.image === '*' ? EXCEPT : EXCEPT_NEEDS_STAR;
  }
  if (found?.image === 'group' && found.startLine !== previous.endLine && !inPair) return SHAPES.group;
  if (inPair && kind === 'couple' && found?.image === '~') return '~ ties whole pairs, like (h1, h2) ~ (h2, h1)';
  return inPair ? WHAT_IS_RANKED[kind] : explainList(kind, previous, found);
}

/** Nothing unless the parser stopped in the head of a couple with own lists. */
function explainOwnLists(before: readonly Token[], found: Token | undefined): string | undefined {
  const images = before.map(({ image }) => image);
  const [colon, closing] = [images.indexOf(':'), images.indexOf(')')];
  if (images[2] !== '(' || colon < 0 || (closing >= 0 && (closing < colon || images.includes(':', closing))))
    return undefined;
  if (closing >= 0) return images.includes('=') ? FIXED_PLACE.couple : OWN_LISTS_SHAPE;
  const previous = before[before.length - 1];
  const isInList =
    isSeparator(previous) ||
    (found && isWordToken(previous) && isWordToken(found) && found.startLine === previous.endLine);
  if (isInList) return explainList('own', previous, found);
  const hasComma = found?.image === ',' || (images.at(-2) === ',' && found?.image === '>');
  return hasComma ? 'put > between choices; the comma only stands between the two partners' : OWN_LISTS_SHAPE;
}

/** Whether a `group` that begins a line was taken for the first entry of the list above, for want of its brackets. */
function startsGroup(before: readonly Token[]): boolean {
  const [colon, last] = [before.at(-2), before.at(-1)];
  return colon?.image === ':' && last?.image === 'group' && last.startColumn === 1;
}

function explainRuleInHead(kind: Keyword, before: readonly Token[], found: Token | undefined): string | undefined {
  const images = before.map(({ image }) => image);
  const hasSize = images.includes('positions') && images.at(-1) !== 'positions';
  if (kind === 'single' || kind === 'couple') return images.includes('=') ? FIXED_PLACE[kind] : undefined;
  if (hasSize && (images.at(-1) === 'or' || /^[\d.-]|^to$/.test(found?.image ?? '')))
    return `a size is written like ${SIZES}`;
  const hasJobs = kind === 'group' && images.includes(')');
  return hasJobs && found && found.startLine !== before.at(-1)?.endLine ? DECLARATION_START : undefined;
}

function explainHead(kind: Keyword, previous: Token, found: Token | undefined): string {
  if (previous.image === 'positions') return 'positions needs a number, like positions 3';
  if (previous.image === '*' && kind === 'job') return 'the common order is declared like this: job *: s1 > s2';
  if (found?.image === '~' && isWordToken(previous)) return needsQuotes('~');
  if (found?.image === 'positions' && kind !== 'job' && kind !== 'group') return 'only a job has positions';
  if (found && isWordToken(previous) && isWordToken(found) && found.startLine === previous.startLine) {
    return `${SHAPES[kind]}. A name with spaces goes in double quotes`;
  }
  return SHAPES[kind];
}

function explainList(kind: Kind | 'own', previous: Token, found: Token | undefined): string {
  if (found?.image === '=' && previous.image !== ':') return `${TIE}, not with =`;
  if (previous.image === '~' || found?.image === '~') return '~ needs a choice on each side, like a ~ b';
  if (previous.image === '>') return `another choice must follow >: ${WHAT_IS_RANKED[kind]}`;
  if (!found || previous.image === ':') return WHAT_IS_RANKED[kind];
  if (found.image === 'positions') return 'positions comes before the colon, like job h1 positions 3: s1 > s2';
  if (found.image === ',') {
    return kind === 'couple' && previous.image !== ')' ? WHAT_IS_RANKED.couple : 'put > between choices, not a comma';
  }
  if (!isWordOrStar(found) && found.image !== '(') return WHAT_IS_RANKED[kind];
  if (found.startLine !== previous.endLine) {
    return `put > between choices, or start a declaration with ${ANY_KEYWORD}`;
  }
  return isWordToken(found) && isWordToken(previous)
    ? 'put > between choices; a name with spaces goes in double quotes'
    : 'put > between choices';
}

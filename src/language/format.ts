// Formats .match text and keeps its comments.
import { relocate } from '../model/input/findings';
import { placeFinder } from '../model/input/lines';
import { MarketError, problemsOf } from '../model/input/problems';
import { TERMINALS } from '../model/words/vocabulary';
import type { MatchDocument, PlacedSlice } from './assemble';
import { parseDocument } from './document';
import { layoutBlock, layoutCouple, layoutList, SOFT_SPACE, type Chunk, type Comment } from './layout';
import { endOf, isSeparator, tokenize, type Token } from './parser';

const COMMENT = new RegExp(`${TERMINALS.LINE_COMMENT.source}|${TERMINALS.BLOCK_COMMENT.source}`, 'g');

interface GrowingChunk extends Chunk {
  text: string;
  comments: Comment[];
  isTiedWithNext?: boolean;
  startsSection?: boolean;
}

/** Formats a file, or throws its syntax errors. */
export function formatMatchText(file: string, text: string): string {
  const document = parseDocument(text);
  if (!document.hasUnclosedComment && document.slices.every((slice) => slice.isWellFormed)) {
    return formatDocument(document);
  }
  const placeAt = placeFinder(file, text);
  throw new MarketError(problemsOf(document.errors.list().map((error) => relocate(error, (at) => placeAt(at.start)))));
}

/** Lays out each declaration that parses and leaves the others as they are. Line ends follow the file's first. */
export function formatDocument(document: MatchDocument): string {
  if (document.hasUnclosedComment) return document.text;
  const last = document.slices.at(-1);
  const pieces = document.slices.map((slice) => (slice.isWellFormed ? formatSlice(slice, slice === last) : slice.text));
  return pieces.join('').replace(/\r\n?|\n/g, /^[^\n]*\r\n/.test(document.text) ? '\r\n' : '\n');
}

function formatSlice(slice: PlacedSlice, isLast: boolean): string {
  const text = slice.text.replace(/\r\n?/g, '\n');
  const tokens = tokenize(text);
  if (tokens.length === 0) return formatGap(text, isLast).trimStart();
  const chunks = chunksOf(text, tokens);
  // Comments that moved to the very end are laid out with those that follow the declaration.
  const moved = chunks[chunks.length - 1].comments.splice(0).map((comment) => `${comment.text}\n`);
  const [head, ...entries] = chunks;
  const starts = [...chunks.keys()].filter((at) => at === 0 || chunks[at].startsSection);
  const lines =
    tokens[0].image === 'matching'
      ? layoutBlock(head, entries.slice(0, -1))
      : starts.length > 1
        ? layoutCouple(starts.map((start, at) => chunks.slice(start, starts[at + 1])))
        : layoutList(head, entries);
  return lines.join('\n') + formatGap(moved.join('') + text.slice(endOf(tokens[tokens.length - 1])), isLast);
}

/** What lies between two declarations: its comments, and at most one blank line in a row. */
function formatGap(gap: string, isLast: boolean): string {
  const breaks = (space: string): string => '\n'.repeat(Math.min(2, space.split('\n').length - 1));
  let formatted = '';
  let position = 0;
  for (const comment of gap.matchAll(COMMENT)) {
    formatted += (breaks(gap.slice(position, comment.index)) || ' ') + comment[0].trimEnd();
    position = comment.index + comment[0].length;
  }
  return formatted + ((!isLast && breaks(gap.slice(position))) || '\n');
}

/** In a couple with own lists, the tokens that are its partners' names, and the bracket that follows their lists. */
function sectionStarts(tokens: readonly Token[]): number[] {
  if (tokens[0].image !== 'couple' || (tokens[4].image !== ':' && tokens[6].image !== ':')) return [];
  const starts = [3];
  for (let [at, depth] = [3, 0]; depth >= 0; at++) {
    const { image } = tokens[at];
    depth += Number(image === '(') - Number(image === ')');
    if (depth < 0) starts.push(at);
    else if (depth === 0 && image === ',') starts.push(at + 1);
  }
  return starts;
}

/** The head, each entry and a closing brace. A comment inside one of them moves to its end. */
function chunksOf(text: string, tokens: readonly Token[]): GrowingChunk[] {
  const chunks: GrowingChunk[] = [];
  const isBlock = tokens[0].image === 'matching';
  // A group's jobs and the names of an `except` can be many.
  let inNames = false;
  const sections = sectionStarts(tokens);
  tokens.forEach((token, index) => {
    const previous: Token | undefined = tokens[index - 1];
    if (previous) collectComments(text.slice(endOf(previous), token.startOffset), chunks[chunks.length - 1].comments);
    if (token.image === '~') chunks[chunks.length - 1].isTiedWithNext = true;
    if (isSeparator(token)) return;
    const startsEntry = isBlock
      ? tokens[index + 1]?.image === '=' || token.image === '}'
      : (previous?.image === ':' && token.image !== ',') || isSeparator(previous);
    const isTight = [':', ',', ')'].includes(token.image) || previous?.image === '(';
    if (token.image === '(') inNames = index === 2 ? tokens[0].image === 'group' : previous?.image === 'except';
    const space = isTight ? '' : inNames && previous?.image === ',' ? SOFT_SPACE : ' ';
    const startsSection = sections.includes(index);
    if (!previous || startsEntry || startsSection) chunks.push({ text: token.image, comments: [], startsSection });
    else chunks[chunks.length - 1].text += space + token.image;
  });
  return chunks;
}

function collectComments(gap: string, comments: Comment[]): void {
  if (!gap.includes('/')) return;
  let position = 0;
  for (const comment of gap.matchAll(COMMENT)) {
    comments.push({ text: comment[0].trimEnd(), onOwnLine: gap.slice(position, comment.index).includes('\n') });
    position = comment.index + comment[0].length;
  }
}

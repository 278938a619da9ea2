// Tells from the tokens what could be written at the cursor.
import type { PlacedSlice } from '../../../language/assemble';
import { endOf, isSeparator, isWordToken, tokenize, type Token } from '../../../language/parser';
import { nameOfText, shift, type Span } from '../../../language/syntax';
import { COUPLE_WORDS, type CoupleWord } from '../../../model/market/own-lists';

/** What could be written at the cursor. The tokens decide, since a declaration being typed seldom parses. */
export type Slot =
  /** `word` may follow what stands before. On a new line a declaration may start too. */
  | { readonly wants: 'keyword'; readonly word?: 'positions' | 'or' | 'except'; readonly mayDeclare?: boolean }
  /** A group's job, a single's fixed place, or a name of an `except`. */
  | { readonly wants: 'job' | 'excepted'; readonly taken: ReadonlySet<string>; readonly who?: undefined }
  /** A whole entry of the slice's list, or what a matching gives to `who`. */
  | {
      readonly wants: 'entry';
      readonly who?: string;
      readonly taken: ReadonlySet<string>;
      readonly allowsStar?: boolean;
      /** Those of a couple with own lists that may stand here. */
      readonly words?: readonly CoupleWord[];
    }
  /** A job of a partner's own list. */
  | { readonly wants: 'own'; readonly who?: string; readonly taken: ReadonlySet<string> }
  /** One job of a pair. `taken` holds the jobs that would repeat a listed pair. */
  | { readonly wants: 'half'; readonly half: number; readonly who?: string; readonly taken: ReadonlySet<string> }
  | { readonly wants: 'who'; readonly taken: ReadonlySet<string> };

export interface CompletionContext {
  readonly slot: Slot;
  /** The word being typed, which a completion replaces. */
  readonly span: Span;
  readonly typed: string;
  readonly startsLine: boolean;
}

const DECLARATION: Slot = { wants: 'keyword', mayDeclare: true };

/** Tells apart the entries of one list: a name, `none`, or a pair of them. */
export function entryKey(...names: (string | null)[]): string {
  return JSON.stringify(names);
}

export function completionContext(slice: PlacedSlice, offset: number): CompletionContext | undefined {
  const { text } = slice;
  const cursor = offset - slice.offset;
  const all = tokenize(text);
  const word = all.find(
    (token) => token.startOffset <= cursor && cursor <= endOf(token) && !/^[():,=>~{}]$/.test(token.image),
  );
  const span = word ? { start: word.startOffset, end: wordEnd(word, cursor) } : { start: cursor, end: cursor };
  const before = all.filter((token) => token.startOffset < span.start);
  const after = all.filter((token) => token !== word && token.startOffset >= span.start);
  const gap = text.slice(before.length === 0 ? 0 : endOf(before[before.length - 1]), span.start);
  if (cursor > text.length || isInComment(gap)) return undefined;
  const slot = slotOf(before, after, gap.includes('\n'));
  const typed = text.slice(span.start, cursor);
  return slot && { slot, span: shift(span, slice.offset), typed, startsLine: gap.endsWith('\n') };
}

/** An unclosed quote runs to the end of its line, but only what is before the cursor is the name. */
function wordEnd(word: Token, cursor: number): number {
  return word.image[0] === '"' && nameOfText(word.image) === undefined ? cursor : endOf(word);
}

function isInComment(gap: string): boolean {
  return /\/[/*]/.test(gap.replace(/\/\/[^\n]*\n|\/\*[\s\S]*?\*\/|(\/[/*])[\s\S]*/g, '$1'));
}

function nameOf(token: Token | undefined): string | null | undefined {
  if (!token || !isWordToken(token)) return undefined;
  return token.image === 'none' ? null : nameOfText(token.image);
}

function slotOf(before: readonly Token[], after: readonly Token[], isOnNewLine: boolean): Slot | undefined {
  const previous = before.at(-1)?.image;
  if (previous === undefined || previous === '}') return DECLARATION;
  const keyword = before[0].image;
  const headEnd = keyword === 'couple' ? before.findIndex(({ image }) => image === ')') : 0;
  if (headEnd < 0) return slotInOwnList(before, after);
  const body = before.findIndex(({ image }, at) => at >= headEnd && (image === ':' || image === '{')) + 1;
  const isCommonOrder = keyword === 'job' && before.at(1)?.image === '*';
  if (body === 0) return isCommonOrder ? undefined : slotInHead(before, after, isOnNewLine);
  const others = [...before.slice(body), ...after];
  const opening = before.findLastIndex(({ image }) => image === '(' || image === ')');
  if (before[opening]?.image === '(' && before[opening - 1].image === 'except' && before[opening - 2].image === '*')
    return previous === '(' || previous === ',' ? { wants: 'excepted', taken: keysOf(others) } : undefined;
  if (previous === '*' && keyword !== 'couple' && keyword !== 'matching' && !isCommonOrder && !isOnNewLine)
    return { wants: 'keyword', word: 'except' };
  const who = nameOf(before[before.findLastIndex(({ image }) => image === '=') - 1]) ?? undefined;
  if (previous === '(' || (previous === ',' && before.at(-3)?.image === '(')) {
    if (keyword !== 'couple' && keyword !== 'matching') return undefined;
    const half = previous === '(' ? 0 : 1;
    const partner = half === 1 ? nameOf(before.at(-2)) : after[0]?.image === ',' ? nameOf(after[1]) : undefined;
    const pairs = keyword === 'couple' ? [...pairsIn(others), [null, null]] : [];
    const taken = pairs.filter((pair) => pair[1 - half] === partner).map((pair) => entryKey(pair[half]));
    return { wants: 'half', half, who, taken: new Set(taken) };
  }
  if (keyword === 'matching') {
    if (previous === '=') return { wants: 'entry', who, taken: new Set() };
    return { wants: 'who', taken: keysOf(others.filter((_, index) => others[index + 1]?.image === '=')) };
  }
  if (previous !== ':' && !isSeparator(before.at(-1))) return isOnNewLine ? DECLARATION : undefined;
  if (before.slice(body).some(({ image }) => image === '*')) return undefined;
  const taken = keyword === 'couple' ? new Set(pairsIn(others).map((pair) => entryKey(...pair))) : keysOf(others);
  const isLastTier = previous !== '~' && after.every(({ image }) => image === '>' || image === 'none');
  const takesWords = before.slice(0, headEnd).some(({ image }) => image === ':') && previous !== '~';
  const words = takesWords ? COUPLE_WORDS.filter((word) => !standsAlone(word, others)) : [];
  return { wants: 'entry', taken, allowsStar: isLastTier && keyword !== 'couple' && !isCommonOrder, words };
}

/** Inside a pair, it would be a job's name. */
function standsAlone(word: string, tokens: readonly Token[]): boolean {
  return tokens.some(({ image }, at) => image === word && !['(', ','].includes(tokens[at - 1]?.image));
}

function slotInOwnList(before: readonly Token[], after: readonly Token[]): Slot | undefined {
  const colon = before.findLastIndex(({ image }) => image === ':');
  if (colon < 0 || (colon < before.length - 1 && !isSeparator(before.at(-1)))) return undefined;
  const end = after.findIndex(({ image }) => image === ',' || image === ')');
  const taken = keysOf([...before.slice(colon), ...after.slice(0, end < 0 ? undefined : end)]);
  return { wants: 'own', who: nameOf(before[colon - 1]) ?? undefined, taken };
}

function slotInHead(before: readonly Token[], after: readonly Token[], isOnNewLine: boolean): Slot | undefined {
  const images = before.map(({ image }) => image);
  const [keyword, previous] = [images[0], images[images.length - 1]];
  const startsName = previous === '(' || previous === ',';
  if (keyword === 'single') return previous === '=' ? { wants: 'job', taken: new Set() } : undefined;
  if (keyword === 'couple')
    return startsName && images.includes('=')
      ? { wants: 'half', half: Number(previous === ','), taken: new Set() }
      : undefined;
  if (keyword === 'group' && startsName) {
    const closing = after.findIndex(({ image }) => image === ')');
    return { wants: 'job', taken: keysOf([...before.slice(2), ...after.slice(0, Math.max(0, closing))]) };
  }
  const word = images.at(-2) === 'positions' && previous === '0' ? 'or' : undefined;
  if (keyword === 'job')
    return images.length === 2 || word ? { wants: 'keyword', word: word ?? 'positions' } : undefined;
  if (keyword !== 'group' || !images.includes(')')) return undefined;
  return { wants: 'keyword', word: previous === ')' ? 'positions' : word, mayDeclare: isOnNewLine };
}

function keysOf(tokens: readonly Token[]): Set<string> {
  return new Set(tokens.map((token) => entryKey(nameOf(token) ?? null)));
}

function pairsIn(tokens: readonly Token[]): (string | null)[][] {
  return tokens.flatMap((token, index) => {
    if (token.image !== '(' || tokens[index + 2]?.image !== ',') return [];
    const [first, second] = [nameOf(tokens[index + 1]), nameOf(tokens[index + 3])];
    return first === undefined || second === undefined ? [] : [[first, second]];
  });
}

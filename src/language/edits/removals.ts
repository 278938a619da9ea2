// The edits that take entries or a declaration out, and keep the tiers, comments and layout of the rest.
import type { Declared, MatchDocument, PlacedSlice } from '../assemble';
import { endOf, isSeparator, tokenize } from '../parser';
import { sliceAt } from '../symbols';
import { shift, type Span } from '../syntax';
import type { Edit } from './edit';

/** Removes entries of one declaration, given in order. Between two that stay, a `>` stays if there was one. */
export function removeFromList(document: MatchDocument, ...entries: readonly Span[]): Edit[] {
  if (entries.length === 0) return [];
  const { text, offset } = sliceAt(document, entries[0].start);
  const tokens = tokenize(text).map((token) => ({
    ...shift({ start: token.startOffset, end: endOf(token) }, offset),
    separator: isSeparator(token) ? token.image : undefined,
  }));
  const gone: Span[] = [...entries];
  let separators: typeof tokens = [];
  let startsList = false;
  entries.forEach((entry, index) => {
    const previous = tokens.findLast(({ start }) => start < entry.start);
    const next = tokens.find(({ start }) => start >= entry.end);
    if (separators.length === 0) {
      startsList = !previous?.separator;
      if (previous?.separator) separators.push(previous);
    }
    if (next?.separator) separators.push(next);
    const following = next?.separator && tokens[tokens.indexOf(next) + 1];
    if (following && following.start === entries[index + 1]?.start) return;
    const stays = !startsList && following && (separators.find(({ separator }) => separator === '>') ?? separators[0]);
    gone.push(...separators.filter((each) => each !== stays));
    separators = [];
  });
  return joined(document.text, gone).map((span) => removal(document.text, span));
}

/** Takes names out of a group's jobs or an `except`, which goes with its last name. */
export function removeNames(
  document: MatchDocument,
  { text, offset, declaration }: Declared,
  part: 'jobs' | 'except',
  names: readonly (string | null)[],
): Edit[] {
  const whole = declaration.parts?.[part];
  if (!whole?.words.some(({ name }) => names.includes(name))) return [];
  const lastStaying = whole.words.findLastIndex(({ name }) => !names.includes(name));
  if (part === 'except' && lastStaying < 0) return [removal(document.text, shift(whole, offset))];
  const tokens = tokenize(text);
  const gone = whole.words.flatMap((word, index): Span[] => {
    const goes = names.includes(word.name);
    if (!goes && index !== lastStaying) return [];
    const comma = tokens.find(({ startOffset }) => startOffset >= word.end);
    if (comma?.image !== ',') return goes ? [word] : [];
    const end = text.length - text.slice(endOf(comma)).trimStart().length;
    return [...(goes ? [word] : []), { start: comma.startOffset, end }];
  });
  return gone.map((span) => ({ ...shift(span, offset), text: '' }));
}

/** If it is at one of `jobs`, or at any without them. A couple's pair goes as a whole. */
export function removeFixedPlace(
  { text }: MatchDocument,
  { offset, declaration }: Declared,
  jobs?: readonly string[],
): Edit[] {
  const fixed = declaration.parts?.fixed;
  if (!fixed?.words.some(({ name }) => !jobs || (name !== null && jobs.includes(name)))) return [];
  const { start, end } = shift(fixed, offset);
  return [{ start: text[start - 1] === ' ' ? start - 1 : start, end, text: '' }];
}

export function removeDeclaration({ text }: MatchDocument, { declaration, offset }: PlacedSlice): Edit {
  return removal(text, { start: offset, end: offset + (declaration?.end ?? 0) });
}

/** Spans with only white space between them become one, so that their removals do not overlap. */
function joined(text: string, spans: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of spans.toSorted((one, other) => one.start - other.start)) {
    const last = runs.at(-1);
    if (last && text.slice(last.end, start).trim() === '') runs[runs.length - 1] = { start: last.start, end };
    else runs.push({ start, end });
  }
  return runs;
}

/** Removes a span with the spaces on one side, and with its line if nothing else is on that. */
function removal(text: string, { start, end }: Span): Edit {
  let from = start;
  while (text[from - 1] === ' ' || text[from - 1] === '\t') from--;
  const rest = /[ \t]*(\r?\n)?/y;
  rest.lastIndex = end;
  const [after, lineEnd] = rest.exec(text) as RegExpExecArray;
  const startsLine = from === 0 || text[from - 1] === '\n';
  if (startsLine) return { start: lineEnd ? from : start, end: end + after.length, text: '' };
  // Words that would touch stay apart.
  return { start: after === '' && /[^,)]/.test(text.charAt(end)) ? start : from, end, text: '' };
}

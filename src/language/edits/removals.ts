// The edits that take entries or a declaration out, and keep the tiers, comments and layout of the rest.
import type { MatchDocument, PlacedSlice } from '../assemble';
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
  return { start: after === '' && end < text.length ? start : from, end, text: '' };
}

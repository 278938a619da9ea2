// The edits that mend a declaration which does not parse.
import { quote } from '../../model/words/names';
import { TERMINALS } from '../../model/words/vocabulary';
import type { MatchDocument } from '../assemble';
import { parseDeclaration, tokenize } from '../parser';
import { sliceDeclarations } from '../slices';
import { slipsAt, type Slip } from '../slips';
import { sliceAt } from '../symbols';
import type { Span } from '../syntax';
import { editedText, type Edit } from './edit';

export interface Mending {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** In characters that are parsed again, for one slip that a declaration has several times. */
const MOST_REPEATED = 100_000;

const SUBSTITUTES: readonly (readonly [RegExp, string])[] = [
  [/[“”„]/g, '"'],
  [/[≻→]/g, '>'],
  [/[∼≈～˜]/g, '~'],
  [/[[（]/g, '('],
  [/[\]）]/g, ')'],
  [/：/g, ':'],
  [/，/g, ','],
];

/** For a character that starts no token. Parsing again shows which of them fit. */
function straySlips(text: string, start: number): Slip[] {
  const [character] = text.slice(start, start + 2);
  const here = (title: string, to: string): Slip => ({
    title,
    edits: [{ start, end: start + character.length, text: to }],
  });
  if (character === ';') {
    const isLast = /^[ \t]*(\r?\n|\/\/|$)/.test(text.slice(start + 1));
    return isLast
      ? [here('Remove the ;', '')]
      : [here('Change to :', ':'), here('Change to >', ' >'), here('Change to ,', ',')];
  }
  if (character === '#' && /(^|\s)$/.test(text.slice(0, start))) return [here('Start the comment with //', '//')];
  if (character === '<') return [];
  const substitutes = SUBSTITUTES.filter(([pattern]) => character.match(pattern)).map(([, to]) =>
    here(`Change to ${to}`, to),
  );
  const head =
    /(?:^\s*(?:job|group|single|couple|matching)\b|[>~,():={}\n]|^)\s*([^>~,():={}\n]*)$/.exec(
      text.slice(Math.max(0, start - 200), start),
    )?.[1] ?? '';
  const tail = /^[^>~,():={}"\r\n]*?(?=\s*(?:[>~,():={}\r\n]|\/\/|$)|\s+positions\b)/.exec(text.slice(start))?.[0];
  if (tail === undefined || /["“”„]/.test(head + tail)) return substitutes;
  const name = head + tail;
  const edits = [{ start: start - head.length, end: start + tail.length, text: quote(name) }];
  return substitutes.length > 0 && !/^[[\]]$/.test(character)
    ? substitutes
    : [...substitutes, { name, title: `Write ${quote(name)} as one name`, edits }];
}

/** Where the text first fails, and what may have been meant there. Nothing if it parses. */
function firstFailure(whole: string): { offset: number; slips: Slip[] } | undefined {
  // A mended keyword starts a declaration of its own.
  const text = whole.slice(0, sliceDeclarations(whole).starts[1]);
  const { lexerErrors, parserErrors } = parseDeclaration(text);
  const tokens = tokenize(text);
  const stop = tokens.length === 0 ? undefined : parserErrors.at(0)?.token.startOffset;
  const [parsed, stray] = [
    Number.isNaN(stop) ? text.length : (stop ?? Infinity),
    lexerErrors.at(0)?.offset ?? Infinity,
  ];
  const unclosed = tokens.find(({ image }) => image[0] === '"' && !/^"(?:[^"\\]|\\.)*"$/.test(image));
  if (unclosed && unclosed.startOffset <= Math.min(parsed, stray)) {
    const at = unclosed.startOffset + unclosed.image.search(/\s*(?:[:>~)”]|$)|\s+positions\b/);
    const edits = [{ start: at, end: at + Number(text[at] === '”'), text: '"' }];
    return { offset: unclosed.startOffset, slips: [{ title: 'Add the closing "', edits }] };
  }
  const isInOneName =
    stray < Infinity && /^[^>~,():={}\n;]*[^\s>~,():={};][^\s;]$/u.test(text.slice(parsed, stray + 1));
  if (stray < Infinity && (stray <= parsed || isInOneName)) return { offset: stray, slips: straySlips(text, stray) };
  if (parsed === Infinity) return undefined;
  return {
    offset: parsed,
    slips: slipsAt(text, tokens, tokens.filter(({ startOffset }) => startOffset < parsed).length),
  };
}

/** The text with the slip mended wherever it comes next too. Nothing if that gets the parser no further. */
function mended(text: string, offset: number, slip: Slip): string | undefined {
  let result = editedText(text, slip.edits);
  let failure = firstFailure(result);
  // Curly quotes come in pairs, and the first alone leaves a name unclosed.
  if (slip.title === 'Change to "') failure = firstFailure((result = text.replace(/[“„]([^"“”\n]*)[“”"]/g, '"$1"')));
  if (failure && result.length - failure.offset >= text.length - offset) return undefined;
  for (let spent = 0; failure && spent < MOST_REPEATED; spent += result.length) {
    const again = failure.slips.at(0);
    if (again?.title !== slip.title || slip.title.startsWith('Put')) break;
    failure = firstFailure((result = editedText(result, again.edits)));
  }
  return result;
}

/** One edit, of no more than what differs. */
function difference(before: string, after: string, offset: number): Edit {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start: offset + head, end: offset + before.length - tail, text: after.slice(head, after.length - tail) };
}

/** A name with a space is seldom written only once. Wherever it stands without quotes, it has broken a declaration. */
function quotedEverywhere({ slices }: MatchDocument, name: string): Edit[] {
  const escaped = name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const { BARE, QUOTED, LINE_COMMENT, BLOCK_COMMENT } = TERMINALS;
  // The other alternatives pass over quotes, comments and longer words.
  const others = [QUOTED, LINE_COMMENT, BLOCK_COMMENT, BARE].map(({ source }) => source);
  const pattern = new RegExp([`(${escaped})(?!${BARE.source})`, ...others].join('|'), 'gu');
  return slices
    .filter(({ isWellFormed, text }) => !isWellFormed && text.includes(name))
    .flatMap(({ text, offset }) =>
      [...text.matchAll(pattern)].flatMap(({ index, 1: found }) =>
        found ? { start: offset + index, end: offset + index + name.length, text: quote(name) } : [],
      ),
    );
}

/** The ways to mend the syntax error at a place, the likeliest first. `isDeclared` tells a name from half of one. */
export function mendings(document: MatchDocument, at: Span, isDeclared: (name: string) => boolean): Mending[] {
  const { text, offset } = sliceAt(document, at.start);
  const failure = firstFailure(text);
  if (!failure) return [];

  const isName = ({ name }: Slip): boolean => name !== undefined && !name.split(/\s+/).every(isDeclared);
  const slips = failure.slips[0]?.message
    ? failure.slips
    : failure.slips.toSorted((one, other) => Number(isName(other)) - Number(isName(one)));
  return slips.flatMap((slip) => {
    const result = mended(text, failure.offset, slip);
    if (result === undefined) return [];
    const edits = slip.name ? quotedEverywhere(document, slip.name) : [difference(text, result, offset)];
    if (edits.length === 0) return [];
    return { title: edits.length > 1 ? `${slip.title}, in ${edits.length} places` : slip.title, edits };
  });
}

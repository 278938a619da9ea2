// Wraps a declaration into lines.

const LINE_WIDTH = 100;
const INDENT = '    ';

/** A comment as written, and whether it began its line. */
export interface Comment {
  readonly text: string;
  readonly onOwnLine: boolean;
}

/** In a chunk, a space at which the line may break. No token holds this character. */
export const SOFT_SPACE = '\n';

/** Text that is broken only at a `SOFT_SPACE`, with the comments that follow it. */
export interface Chunk {
  readonly text: string;
  readonly comments?: readonly Comment[];
  /** In a list: `~` follows it, and not `>`. */
  readonly isTiedWithNext?: boolean;
}

/** A head and its list: on one line if they fit, else with the list filled into indented lines. */
export function layoutList(head: Chunk, entries: readonly Chunk[]): string[] {
  const chunks = separated(entries);
  const oneLine = fill(head, chunks, false);
  return oneLine.length === 1 ? oneLine : fill(head, chunks, true);
}

/** Entries that go on from a column of a line, whose start is not in the first of these lines. */
export function layoutFrom(column: number, entries: readonly Chunk[]): string[] {
  const [first, ...rest] = separated(entries);
  const lines = fill({ text: ' '.repeat(column) + first.text }, rest, false);
  return lines.with(0, lines[0].slice(column));
}

function separated(entries: readonly Chunk[]): Chunk[] {
  return entries.map((entry, index) =>
    index < entries.length - 1
      ? { text: `${entry.text} ${entry.isTiedWithNext ? '~' : '>'}`, comments: entry.comments }
      : entry,
  );
}

/**
 * A couple with own lists: its head on one line if that fits, else each partner on lines of their own. Each section is
 * a head and its entries: up to the bracket, the two partners, and from the closing bracket.
 */
export function layoutCouple([
  [opening],
  first,
  second,
  [closing, ...entries],
]: readonly (readonly Chunk[])[]): string[] {
  const partners = [first, second].map(([name, ...jobs]) =>
    fill(name, separated(jobs), false, LINE_WIDTH - INDENT.length),
  );
  const text = opening.text + partners.flat().join(' ') + closing.text;
  const hasComments = [opening, ...first, ...second].some(({ comments }) => comments?.length);
  if (!hasComments && text.length <= LINE_WIDTH) return layoutList({ ...closing, text }, entries);
  return [
    ...fill(opening, [], false),
    ...partners.flat().map((line) => INDENT + line),
    ...layoutList(closing, entries),
  ];
}

function fill(head: Chunk, chunks: readonly Chunk[], breakAfterHead: boolean, width = LINE_WIDTH): string[] {
  const lines: string[] = [];
  let isOpen = false;
  for (const chunk of [head, ...chunks]) {
    for (const text of chunk.text.split(SOFT_SPACE)) {
      if (isOpen && lines[lines.length - 1].length + 1 + text.length <= width) lines[lines.length - 1] += ` ${text}`;
      else lines.push(lines.length === 0 ? text : INDENT + text);
      isOpen = true;
    }
    isOpen = addComments(lines, chunk.comments) && !(breakAfterHead && chunk === head);
  }
  return lines;
}

/** A head, one entry a line, and a closing brace. */
export function layoutBlock(head: Chunk, entries: readonly Chunk[]): string[] {
  if (entries.length === 0 && !head.comments?.length) return [`${head.text}}`];
  const lines: string[] = [];
  for (const chunk of [head, ...entries]) {
    lines.push(chunk === head ? chunk.text : INDENT + chunk.text);
    addComments(lines, chunk.comments);
  }
  return [...lines, '}'];
}

/** Returns whether the last line can take more text. */
function addComments(lines: string[], comments: readonly Comment[] = []): boolean {
  let isOpen = true;
  let inLineComment = false;
  for (const { text, onOwnLine } of comments) {
    if (onOwnLine || inLineComment) lines.push(INDENT + text);
    else lines[lines.length - 1] += ` ${text}`;
    inLineComment = text.startsWith('//');
    isOpen &&= !onOwnLine && !inLineComment && !text.includes('\n');
  }
  return isOpen;
}

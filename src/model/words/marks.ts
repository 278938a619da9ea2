// Sets names off within a sentence, for each output to render in its own way.

// Unicode's isolates, which `printable` keeps out of every name.
const [OPEN, CLOSE] = ['\u2068', '\u2069'];
const MARK = /[\u2068\u2069]/g;

/** `name` must be printable. */
export function marked(name: string): string {
  return OPEN + name + CLOSE;
}

/** For what has no styles: files, pipes, JSON, notifications and lenses. */
export function plain(text: string): string {
  return text.replace(MARK, '');
}

/** The text's pieces in order, with each name and each stretch between names rendered. */
export function rendered<Piece>(text: string, name: (name: string) => Piece, words: (words: string) => Piece): Piece[] {
  return text.split(MARK).map((piece, index) => (index % 2 === 1 ? name : words)(piece));
}

/** Whether commas alone would not show where this item of a list ends. */
export function isCompound(item: string): boolean {
  return item.includes(`${CLOSE} and ${OPEN}`) || /\u2068[^\u2069]*,/.test(item);
}

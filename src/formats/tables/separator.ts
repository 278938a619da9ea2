// Tells from a text's lines what separates its cells.

/** Where nothing else tells them apart, the earlier wins. */
const SEPARATORS = [',', ';', '\t', '|'];
const ANY_SEPARATOR = /[,;\t|]/;
const QUOTED_CELL = /(^|[,;\t|\n])[ \u00a0]*"[^"]*(?:""[^"]*)*"/g;
const [SAMPLED_CHARACTERS, SAMPLED_LINES] = [500_000, 300];
/** What a line counts for if it could be prose, as a heading like "Choices, 2026" is. */
const PROSE = 0.3;

/**
 * The separator reaches every line, the header too, while that of a list in one cell misses some, however often it
 * stands in the others.
 */
export function separatorOf(text: string): string {
  const sample = text.slice(0, SAMPLED_CHARACTERS).replace(QUOTED_CELL, '$1"');
  const lines = sample
    .split('\n')
    .filter((line) => ANY_SEPARATOR.test(line))
    .slice(0, SAMPLED_LINES);
  const found = SEPARATORS.filter((separator) => lines.some((line) => line.includes(separator)));
  return found.reduce((best, other) => (leadOf(other, best, lines) > 0 ? other : best), found[0] ?? SEPARATORS[0]);
}

function leadOf(one: string, other: string, lines: readonly string[]): number {
  const by = (merit: (own: string, rival: string) => number): number => merit(one, other) - merit(other, one);
  const total = (worth: (line: string) => number | boolean): number =>
    lines.reduce((sum, line) => sum + Number(worth(line)), 0);
  const isProse = (line: string, separator: string): boolean =>
    separator !== '\t' &&
    line
      .split(separator)
      .slice(1)
      .every((part) => part.startsWith(' '));
  return (
    by((own, rival) =>
      total((line) => line.includes(own) && !line.includes(rival) && (isProse(line, own) ? PROSE : 1)),
    ) ||
    by((own) => Number(own === '\t')) ||
    by((own) => total((line) => line.includes(`${own}"`) || line.includes(`"${own}`))) ||
    by((own) => total((line) => !isProse(line, own))) ||
    by((own) => -new Set(lines.map((line) => line.split(own).length)).size) ||
    by((own) => Number((ANY_SEPARATOR.exec(lines[0])?.[0] === own) === startsWithList(lines)))
  );
}

/** Whether the second words recur further right, as in "Ada,North;South" and unlike "Novak,Ada;North;South". */
function startsWithList(lines: readonly string[]): boolean {
  const words = lines.map((line) => line.split(ANY_SEPARATOR).map((word) => word.trim()));
  const later = new Set(words.flatMap((each) => each.slice(2)));
  return words.some(([, second]) => later.has(second));
}

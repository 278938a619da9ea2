// Knows lists as people type them in a text file: "Ada North South", or "Ada: North, South".
const [SAMPLED_CHARACTERS, SAMPLED_LINES] = [100_000, 300];

function firstLines(text: string): string[] {
  const lines = text.slice(0, SAMPLED_CHARACTERS).split(/[\r\n]/);
  if (text.length > SAMPLED_CHARACTERS) lines.pop();
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .slice(0, SAMPLED_LINES);
}

/** Spaces separate the cells. In a mere column of names, such as "Ada Novak" or "Ward 2", they do not. */
export function isSpaced(text: string): boolean {
  const lines = firstLines(text);
  if (lines.length < 2 || lines.some((line) => /[,;|\t]|^\/\//.test(line))) return false;
  const rows = lines.map((line) => line.split(/ +/));
  const rest = rows.flatMap((words) => words.slice(1));
  const isNumber = (word = ''): boolean => /^\d+$/.test(word);
  const areOwn = new Set(rows.map(([first]) => first)).size > 0.8 * rows.length;
  const areCounted = rows.slice(1).every((words) => words.length > 1 && isNumber(words[1]));
  const isProse = rest.some((word) => /^(?:of|for|and|the|in|und|der|für|de|la|et|en)$/.test(word));
  const comeAgain = !isProse && rest.length > 1.5 * rows.length && new Set(rest).size <= 0.7 * rest.length;
  const haveRanks = rows.slice(1).every((words) => words.length === 3 && words.some(isNumber)) && rows.length > 4;
  return (areOwn && (areCounted || comeAgain)) || (comeAgain && haveRanks && !areOwn);
}

const HEAD = /^([^\n:,;|\t"]+?) *:(?: +|$)/gm;

/** With the separator in the place of the colon, if each line is a name of its own, a colon and a list. */
export function withoutColons(text: string, separator: string): string {
  const heads = firstLines(text).map((line) => new RegExp(HEAD.source).exec(line)?.[1]);
  const areLists = heads.length > 1 && !heads.includes(undefined) && new Set(heads).size > 0.8 * heads.length;
  return areLists ? text.replace(HEAD, (_, name: string) => name + separator) : text;
}

// What a cell can mean: a name typed loosely, padding, a number, or several names.

const PLAIN = /^[!-~]+(?: [!-~]+)*$/;

/** The same for names that differ only in case, spacing, width or a final full stop, and for `10.0` and `10`. */
export function foldName(name: string): string {
  const spaced = PLAIN.test(name)
    ? name
    : name
        .normalize('NFKC')
        .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
        .replace(/\s+/g, ' ')
        .trim();
  const folded = spaced.toLowerCase();
  if (!folded.includes('.') && !folded.endsWith('。')) return folded;
  return folded
    .replace(/(?<=[^.]) ?[.。]$/, '')
    .trimEnd()
    .replace(/^(-?\d+)\.0+$/, '$1');
}

/** Also without accents, for "Chloe" and "Chloé". */
export const bareName = (name: string): string =>
  foldName(name)
    .normalize('NFD')
    .replace(/(?<=[\p{Script=Latin}\p{Script=Greek}])\p{M}+/gu, '')
    .replace(/[øłđıß]/g, (letter) => STROKED[letter]);

const STROKED: Readonly<Record<string, string>> = { ø: 'o', ł: 'l', đ: 'd', ı: 'i', ß: 'ss' };

/** What fills a cell that has nothing to say. It is padding only where no job or person has it as a name. */
export function isPadding(cell: string): boolean {
  return cell.length <= 8 && /^(?:[-–—]+|#?n\/a|n\.?a\.?|<na>|nan|null|0(?:\.0+)?)$/i.test(cell);
}

const DECLINING =
  /^(?:no (?:\w+ )?(?:choice|preference)s?|no (?:match|job|answer)|not applicable|none of the(?:se| above))$/i;

/** Padding, or what a form that requires every choice offers to whoever has no more. As a rating, that may mean something. */
export function isNoChoice(cell: string): boolean {
  return isPadding(cell) || DECLINING.test(cell);
}

/** A word or two beside one whole number: "2nd choice", "Choice 2", "2. Wahl", "第2志望", "5 - best". */
const WORDED =
  /^(?:\p{L}[\p{L}\p{M}]* ?(?:#|n[°or]\.? ?)?)?(\d{1,4})(?:[.°]? ?[-–:=(]? ?\p{L}[\p{L}\p{M} ]{0,30}\)?)?$/u;
const RANK_WORD =
  /choice|pref|rank|pick|option|priorit|wish|wahl|wunsch|rang|choix|v[oœ]e?u|opci[oó]n|op[cç][aã]o|scelta|keuze|志望|志愿|希望|지망|выбор|star|point|^\d+(?: ?[(=]| [-–:] )/iu;
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

/**
 * 2, 2.0, 2,5, 2e0, 2nd, #2, 2% or "2nd choice". Not 1,000 or 1.000, which mean different numbers in different countries,
 * and not "Ward 2", which is a name.
 */
export function numberOfCell(cell: string): number | undefined {
  if (/^\d+$/.test(cell)) return Number(cell);
  if (cell.length > 60) return undefined;
  const normal = cell.normalize('NFKC');
  const text = normal.replace(/^#|(?<=\d)(?:st|nd|rd|th|\.| ?%)$/i, '');
  if (/^[1-9]\d{0,2}(?:,\d{3}|\.000)$/.test(text)) return undefined;
  if (/^[+-]?\d*[.,]?\d+(?:e[+-]?\d+)?$/i.test(text)) return Number(text.replace(',', '.'));
  if (ORDINALS.includes(normal.toLowerCase())) return ORDINALS.indexOf(normal.toLowerCase()) + 1;
  if (!RANK_WORD.test(normal)) return undefined;
  const spelled = ORDINALS.indexOf(/^(\w+) \w+$/.exec(normal.toLowerCase())?.[1] ?? '');
  const digits = WORDED.exec(normal)?.[1];
  return digits ? Number(digits) : spelled >= 0 ? spelled + 1 : undefined;
}

/** A number of positions, also as "3 students", "up to 3", "3名" or "2-3", which is 3. */
export function amountOfCell(cell: string): number | undefined {
  const number = numberOfCell(cell);
  if (number !== undefined || cell.length > 40) return number;
  const digits = AMOUNT.exec(cell.normalize('NFKC'));
  return digits ? Number(digits[2]) : undefined;
}

const AMOUNT =
  /^(?:(\d{1,3}) ?(?:[-–—~〜]|\.\.|to|bis|tot|till?|do|[aà]) ?|up to |max\.? ?|≤ ?)?(\d{1,3})(?: \p{L}+|\p{Lo})?$/iu;

/** The 2 of "2-3". */
export function leastOfCell(cell: string): number | undefined {
  const least = cell.length > 40 ? undefined : AMOUNT.exec(cell.normalize('NFKC'))?.[1];
  return least === undefined ? undefined : Number(least);
}

const YES =
  /^(?:y|yes|x|✓|✔|1(?:\.0)?|true|on|checked|selected|j|ja|oui|s[ií]|sim|tak|ano|da|да|evet|igen|kyllä|はい|是|예|wahr|vrai)$/iu;
const NO =
  /^(?:n|no|0(?:\.0)?|false|off|unchecked|not selected|nein|non|n[ãa]o|nee|nej|nei|nie|ne|нет|hayır|nem|ei|いいえ|否|아니요|falsch|faux)$/iu;

export const saysYes = (cell: string): boolean => YES.test(cell);
export const saysNo = (cell: string): boolean => NO.test(cell);

/** In the place of the values that a job takes. */
export const saysAnyone = (cell: string): boolean =>
  /^(?:\*|any\w*|all|every\w*|both|open|alle|beide|egal|tous|toutes|tod[oa]s|cualquiera|tutt[ie]|alla|все|不限|全て)$/iu.test(
    cell,
  );

/** A grade, also as "14,5/20". */
export const gradeOfCell = (cell: string): number | undefined =>
  numberOfCell(cell.replace(/ ?\/ ?(?:5|10|20|100)$/, ''));

/** What may stand under a table without being part of it. */
export const isFooter = (name: string): boolean =>
  /^(?:(?:grand |sub)?totals?|sum(?:me|a)?|count|average|mean|gesamt|totaal|totale|合計):?$/iu.test(name);

/** The more evident first: a name may hold a comma, but seldom a line break. */
const LIST_SEPARATORS = [/\n/, /[;；]/, /\|/, />/, /\t/, /[,，、]/];
const KNOWN_ONLY_SEPARATORS = [/\//, / /];
/** How many pieces one name may have, such as "Maps, Old, and New". */
const MOST_PIECES = 8;

/**
 * The names in a cell, in order. With `isKnown`, a known name is never cut, and the cell is cut where that gives the
 * most known names, so that a misspelt one comes out alone; a cell without any stays whole. Without `isKnown`, the
 * cell is cut at its most evident separator.
 */
export function splitNames(cell: string, isKnown?: (name: string) => boolean): string[] {
  const whole = cell.trim();
  if (whole === '') return [];
  if (isKnown?.(whole)) return [whole];
  // As Moodle writes the answer to an ordering question.
  if (/^\{[^{}]*\}(?:[\s;,]*\{[^{}]*\})+$/.test(whole))
    return Array.from(whole.matchAll(/\{([^{}]*)\}/g), ([, name]) => name.trim()).filter(Boolean);
  // As Python and JSON print a list.
  const text = /^\[.*\]$/s.test(whole) ? whole.slice(1, -1) : whole;
  const clean = (piece: string): string => {
    const name = piece.trim();
    if (isKnown?.(name)) return name;
    return text === whole ? name.replace(/^\d{1,3}[.)] +(?=\S)/, '') : name.replace(/^(["'])(.*)\1$/s, '$2');
  };
  if (!isKnown) {
    const separator = LIST_SEPARATORS.find((each) => each.test(text));
    return (separator ? text.split(separator) : [text]).map(clean).filter(Boolean);
  }
  const only = clean(text);
  if (only === '' || isKnown(only)) return only ? [only] : [];
  let best = { names: [whole], known: 0 };
  for (const separator of [...LIST_SEPARATORS, ...KNOWN_ONLY_SEPARATORS]) {
    if (!separator.test(text)) continue;
    const names = cutAt(text, separator, clean, isKnown);
    const known = names.filter((name) => isKnown(name) || isPadding(name)).length;
    if (known === names.length) return names;
    if (known > best.known && LIST_SEPARATORS.includes(separator)) best = { names, known };
  }
  return best.names;
}

/** Joins neighbouring pieces again where they are one known name: the fewest unknown pieces, then the fewest names. */
function cutAt(
  text: string,
  separator: RegExp,
  clean: (piece: string) => string,
  isKnown: (name: string) => boolean,
): string[] {
  const pieces = text.split(separator);
  const starts = [0];
  for (const piece of pieces) starts.push(starts[starts.length - 1] + piece.length + 1);
  const nameOf = (from: number, to: number): string => clean(text.slice(starts[from], starts[to] - 1));
  const [cost, next] = [new Float64Array(pieces.length + 1), new Int32Array(pieces.length)];
  for (let from = pieces.length - 1; from >= 0; from--) {
    const alone = nameOf(from, from + 1);
    cost[from] = cost[from + 1] + (alone === '' ? 0 : isKnown(alone) ? 1 : pieces.length + 1);
    next[from] = from + 1;
    for (let to = from + 2; to <= Math.min(pieces.length, from + MOST_PIECES); to++) {
      if (cost[to] + 1 < cost[from] && isKnown(nameOf(from, to))) [cost[from], next[from]] = [cost[to] + 1, to];
    }
  }
  const names: string[] = [];
  for (let from = 0; from < pieces.length; from = next[from]) names.push(nameOf(from, next[from]));
  return names.filter(Boolean);
}

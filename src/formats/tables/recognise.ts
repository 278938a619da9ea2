import { DECLARATION_KEYWORDS, KEYWORDS } from '../../model/words/vocabulary';
import { isSpaced } from './typed-lists';

// Tells tables from whole markets, in files whose names do not say which they are.

/** The head of a `.match` declaration: any valid one, or a faulty one that has no separator. `group` is a common title. */
const DECLARATION = new RegExp(
  String.raw`^[ \t]*(?:${DECLARATION_KEYWORDS.filter((keyword) => KEYWORDS.has(keyword)).join('|')})(?: *"| [^\n,;|\t]*[:({]|\s+(?:"(?:[^"\\\n]|\\.)*"|[^\s",:({]+)(?:\s+positions\s+(?:0\s+or\s+)?[\d.]+)?\s*[:({/=])`,
  'm',
);
/** The fields of a JSON market or result, even of a faulty one. */
const OWN_FIELD = /"(?:format"\s*:\s*"|assignment"\s*:\s*\{|ranks"\s*:|(?:jobs|applicants)"\s*:\s*\[)/;

/** Separated text, as it is pasted from a spreadsheet: it declares nothing, and its lines have separators. */
export function isSeparatedText(text: string): boolean {
  if (DECLARATION.test(text)) return false;
  return /^(?![ \t]*\/\/).*\S ?[,;|\t]/m.test(text.slice(0, 10_000)) || isSpaced(text);
}

export function isDictionaries(text: string): boolean {
  return /^\s*\{\s*"/.test(text) && !OWN_FIELD.test(text);
}

const PREFLIB = ['soc', 'soi', 'toc', 'toi', 'cat'];

/** Of the files that may be tables. */
export const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'xlsx', 'xlsm', 'ods', 'json', 'zip', ...PREFLIB];

export function isPrefLib(text: string, format: string): boolean {
  return PREFLIB.includes(format) || /^# *(?:NUMBER ALTERNATIVES|ALTERNATIVE NAME 1):/m.test(text.slice(0, 10_000));
}

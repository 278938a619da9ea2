// Tells from a column's title what the column holds.
import { normalName, unquoted } from '../../model/input/values';

export type Side = 'applicant' | 'job';

/** What a column's title says that the column holds. A side stands for a word like "resident" or "hospital". */
export type Title =
  | {
      readonly role:
        Side | 'name' | 'id' | 'partner' | 'couple' | 'couple-name' | 'positions' | 'rank' | 'score' | 'match';
    }
  | { readonly role: 'aside' | 'unknown' | 'blank' }
  | { readonly role: 'choice'; readonly number?: number; readonly isExplicit: boolean }
  | { readonly role: 'matching'; readonly name: string };

const oneOf = (words: string): RegExp => new RegExp(`\\b(?:${words.replaceAll(' ', '|')})s?\\b`);

const SIDE_WORDS: Readonly<Record<Side, RegExp>> = {
  applicant: oneOf(
    'applicant resident student person people doctor candidate intern worker employee participant trainee single ' +
      'fellow pupil mentee physician graduate',
  ),
  job: oneOf(
    'job hospital program programme school employer project company companies site placement department firm ' +
      'college university universities supervisor host ward internship residency residencies course mentor',
  ),
};
const ASIDE = oneOf('timestamp email mail time date phone comment note remark submitted reason why');
const CHOICE = oneOf('choice preference pref option pick ranked wish list');
const RANK = oneOf('rank ranking order priority');
const SCORE = oneOf('score point rating grade mark');
const POSITIONS = oneOf(
  'position capacity capacities cap quota place slot seat opening spot space vacancy vacancies post headcount size intake',
);
/** All that may stand beside such a word. "Post code" and "Max salary" are no numbers of positions. */
const AMOUNT = /\b(?:\d+|number|no|num|n|of|max|maximum|upper|total|available|open|offered|full|time|pgy|how|many)\b/g;
const PARTNER = oneOf('partner spouse coupled');
const MATCH = oneOf('match matched assigned assignment result allocation allocated');
const FILLER = /\b(?:name|id|code|number|no|full|your|the|of|what|is|s|title)\b/g;
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'.split(' ');

function wordsOf(text: string): string {
  const spaced = text.normalize('NFKC').replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2');
  return (spaced.toLowerCase().match(/\p{L}+|\d+(?:st|nd|rd|th)?/gu) ?? [])
    .map((word) => (ORDINALS.includes(word) ? String(ORDINALS.indexOf(word) + 1) : word.replace(/(?<=\d)\D+/, '')))
    .join(' ');
}

/** The one side that a title, or a sheet's or file's name, speaks of. */
export function sideNamedBy(text: string): Side | undefined {
  const sides = (['applicant', 'job'] as const).filter((side) => SIDE_WORDS[side].test(wordsOf(text)));
  return sides.length === 1 ? sides[0] : undefined;
}

const LONGEST_TITLE = 300;

function titleOf(cell: string): Title {
  const text = cell.trim();
  if (text === '') return { role: 'blank' };
  const matching = /^matching:\s*(.+)$/is.exec(text)?.[1];
  if (matching) return { role: 'matching', name: unquoted(matching) ?? normalName(matching) };
  if (text.length > LONGEST_TITLE) return { role: 'unknown' };
  const words = wordsOf(gistOf(text));
  const numbers = words.match(/\d+/g) ?? [];
  const isExplicit = CHOICE.test(words) || RANK.test(words);
  if (PARTNER.test(words)) return { role: isExplicit ? 'unknown' : 'partner' };
  if (countsPositions(words)) return { role: 'positions' };
  if (ASIDE.test(words)) return { role: 'aside' };
  const core = words.replace(/\d+/g, '').replace(FILLER, '').trim();
  const side = core.includes(' ') ? undefined : /^(?:position|post)$/.test(core) ? 'job' : sideNamedBy(core);
  if (numbers.length === 0) return plainTitle(words, core, side);
  const isChoice = isExplicit || (!/\b(?:name|id)\b/.test(words) && (core === '' || side !== undefined));
  return numbers.length === 1 && isChoice
    ? { role: 'choice', number: Number(numbers[0]), isExplicit }
    : { role: 'unknown' };
}

/** Without what forms add: a question's number, a remark in brackets, a grid's question before "[1st choice]". */
function gistOf(text: string): string {
  return (/\[([^\]]*)\]$/.exec(text)?.[1] ?? text)
    .replace(/^\d+[.)]\s+(?=\S+\s+\S|name|partner)/i, '')
    .replace(/(?<=\S)\s*\((?!\d+(?:st|nd|rd|th)?\))[^)]*\)/g, '')
    .replace(/(?<=\d) of \d+/, '')
    .replace(/^top (?=choice|pref|pick)/i, 'first ');
}

function countsPositions(words: string): boolean {
  const rest = words.replace(AMOUNT, '').match(/\S+/g) ?? [];
  // "Position 2" is a second choice.
  if (/^(?:position|post|place|slot) \d{1,3}$|^\d{1,3} (?:position|post|place|slot)$/.test(words)) return false;
  if (rest.some((word) => POSITIONS.test(word))) return rest.every((word) => POSITIONS.test(word) || sideNamedBy(word));
  return (
    /^(?:number of|no of|num|max|maximum|how many)\b/.test(words) &&
    rest.every((word) => sideNamedBy(word) === 'applicant')
  );
}

function plainTitle(words: string, core: string, side: Side | undefined): Title {
  if (core === 'couple') return { role: words.includes('name') ? 'couple-name' : 'couple' };
  if (side) return { role: side };
  if (core === '' && /\b(?:name|id|code)\b/.test(words)) return { role: words.includes('name') ? 'name' : 'id' };
  if (SCORE.test(words)) return { role: 'score' };
  if ((RANK.test(words) && !words.includes('list')) || (CHOICE.test(words) && /\b(?:number|no)\b/.test(words)))
    return { role: 'rank' };
  if (CHOICE.test(words)) return { role: 'choice', isExplicit: true };
  return { role: MATCH.test(words) ? 'match' : 'unknown' };
}

export function titlesOf(cells: readonly string[]): Title[] {
  // A row of data that is tried as a header may hold the same few texts a great many times.
  const known = new Map([...new Set(cells)].map((cell) => [cell, titleOf(cell)]));
  const titles = cells.map((cell) => known.get(cell) as Title);
  // Beside a capacity, "Position" is the job.
  const hasTwo = titles.filter(({ role }) => role === 'positions').length > 1;
  return titles.map((title, column) =>
    hasTwo && /^\s*(?:position|post)\s*$/i.test(cells[column]) ? { role: 'job' } : title,
  );
}

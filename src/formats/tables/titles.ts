import { normalName } from '../../input/values';
import { unquoted } from './cells';

export type Side = 'applicant' | 'job';

/** What a column's title says that the column holds. A side stands for a word like "resident" or "hospital". */
export type Title =
  | { readonly role: Side | 'name' | 'id' | 'partner' | 'couple' | 'positions' | 'rank' | 'score' | 'match' }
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
  'position capacity capacities cap quota place slot seat opening spot space vacancy vacancies post max maximum intake',
);
const PARTNER = oneOf('partner spouse coupled');
const MATCH = oneOf('match matched assigned assignment result allocation allocated');
const FILLER = /\b(?:name|id|code|number|no|full|your|the|of|what|is|s)\b/g;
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

export function titleOf(cell: string): Title {
  const text = cell.trim();
  if (text === '') return { role: 'blank' };
  const matching = /^matching:\s*(.+)$/is.exec(text)?.[1];
  if (matching) return { role: 'matching', name: unquoted(matching) ?? normalName(matching) };
  if (text.length > LONGEST_TITLE) return { role: 'unknown' };
  // A form's grid question repeats its text before each "[1st choice]".
  const words = wordsOf(/\[([^\]]*)\]$/.exec(text)?.[1] ?? text);
  if (ASIDE.test(words)) return { role: 'aside' };
  const numbers = words.match(/\d+/g) ?? [];
  const core = words.replace(/\d+/g, '').replace(FILLER, '').trim();
  const side = core.includes(' ') ? undefined : sideNamedBy(core);
  if (numbers.length === 0) return plainTitle(words, core, side);
  const isExplicit = CHOICE.test(words) || RANK.test(words);
  const isChoice = isExplicit || (!/\b(?:name|id)\b/.test(words) && (core === '' || side !== undefined));
  if (numbers.length > 1 || !isChoice || PARTNER.test(words)) return { role: 'unknown' };
  return { role: 'choice', number: Number(numbers[0]), isExplicit };
}

function plainTitle(words: string, core: string, side: Side | undefined): Title {
  if (PARTNER.test(words)) return { role: 'partner' };
  if (core === 'couple') return { role: 'couple' };
  if (POSITIONS.test(words) || (side === 'applicant' && /^(?:number|no) of\b/.test(words)))
    return { role: 'positions' };
  if (side) return { role: side };
  if (core === '' && /\b(?:name|id|code)\b/.test(words)) return { role: words.includes('name') ? 'name' : 'id' };
  if (SCORE.test(words)) return { role: 'score' };
  if ((RANK.test(words) && !words.includes('list')) || (CHOICE.test(words) && /\b(?:number|no)\b/.test(words))) {
    return { role: 'rank' };
  }
  if (CHOICE.test(words)) return { role: 'choice', isExplicit: true };
  return { role: MATCH.test(words) ? 'match' : 'unknown' };
}

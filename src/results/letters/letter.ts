// What one person is told of a result, and its forms as text and JSON.
import type { Standing } from '../../model/market/standing';
import { capitalized, indented } from '../../model/words/english';
import { plain } from '../../model/words/marks';
import { nameText } from '../../model/words/names';
import { unmarked } from '../../model/words/namesakes';
import { standingText, type Settler } from '../explain/ties';
import type { ExplanationJson } from '../json';

/** A better choice, and why the person does not have it. */
export interface LetterReason {
  readonly standing: Standing;
  readonly entry: string;
  readonly kind: string;
  readonly text: string;
  /** In the order of the couple's list. Nothing for all the jobs under a `*`. */
  readonly jobs?: (string | null)[];
  readonly settledBy?: Settler;
}

/** Its sentences have marked names. */
export interface Letter {
  readonly person: string;
  readonly job: string | null;
  /** The tier of what they got. */
  readonly choice: number | 'unlisted' | 'fixed' | null;
  /** These two are for a partner with an own list. */
  readonly ownChoice?: number | 'unlisted' | null;
  readonly together?: boolean;
  readonly outcome: readonly string[];
  /** Introduces the reasons. */
  readonly heading?: string;
  readonly reasons: readonly LetterReason[];
  /** In a long letter: how many of the reasons are written out, and the paragraph that sums up the others. */
  readonly shortened?: { readonly shown: number; readonly rest: string };
  readonly closing: readonly string[];
}

export function greeting({ person }: Letter): string {
  return `Dear ${nameText(unmarked(person).shared)},`;
}

/** As text. The greeting alone would not tell two namesakes' letters apart. */
export function addressedLines(letter: Letter): string[] {
  const address = unmarked(letter.person).mark === undefined ? [] : [`For ${nameText(letter.person)}`, ''];
  return [...address, greeting(letter), '', ...letterLines(letter)];
}

/** What follows the heading, as people read it. */
export function letterBody({ reasons, shortened, closing }: Letter): Pick<Letter, 'reasons' | 'closing'> {
  if (!shortened) return { reasons, closing };
  return { reasons: reasons.slice(0, shortened.shown), closing: [shortened.rest, ...closing] };
}

export function choiceTitle({ standing }: LetterReason): string {
  return `${capitalized(standingText(standing))} choice`;
}

/** Without the greeting, which a mail merge has in its own words. */
export function letterLines(letter: Letter): string[] {
  const { outcome, heading } = letter;
  const { reasons, closing } = letterBody(letter);
  const why = indented(reasons.map((reason) => `${choiceTitle(reason)}, ${reason.entry}: ${reason.text}`));
  return [[outcome.join(' ')], heading ? [heading, ...why] : [], ...closing.map((paragraph) => [paragraph])]
    .filter(({ length }) => length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}

/** As `explanationJson` has it, with the whole text besides. */
export function letterJson(letter: Letter): ExplanationJson {
  const { person, job, choice, ownChoice, together, outcome, reasons } = letter;
  return {
    side: 'applicant',
    name: person,
    ...{ person, job, choice },
    ...(together !== undefined && { ownChoice, together }),
    outcome: plain(outcome.join(' ')),
    reasons: reasons.map(({ standing, jobs, kind, text, settledBy }) => ({
      choice: standing.rank,
      ...(standing.isJoint && { joint: true }),
      ...(jobs ? { jobs } : { others: true }),
      reason: kind,
      text: plain(text),
      ...(settledBy && { settledBy }),
    })),
    text: plain(letterLines(letter).join('\n')),
  };
}

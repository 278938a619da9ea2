// Counts and means of the choices that a matching gives.
import { applicantsOf, isCouple, NONE } from '../../model/market/market';
import type { Judgement } from '../../model/market/stability';
import { heldStanding } from '../../model/market/standing';

export const CHOICE_LABELS = ['1st', '2nd', '3rd', '4th', '5th or lower', 'Unplaced'] as const;

/** How many singles and couples got which choice, in step with `CHOICE_LABELS`: the paper's Table 2. */
export function choicesReceived(judgement: Judgement): Record<'singles' | 'couples', number[]> {
  const { market, heldOption } = judgement;
  const [singles, couples] = [0, 1].map(() => CHOICE_LABELS.map(() => 0));
  for (const applicant of applicantsOf(market)) {
    const choice =
      heldOption[applicant] === NONE ? 6 : Math.min(5, heldStanding(judgement, applicant)?.rank ?? Infinity);
    (isCouple(market, applicant) ? couples : singles)[choice - 1]++;
  }
  return { singles, couples };
}

export function sum(numbers: Iterable<number>): number {
  let total = 0;
  for (const number of numbers) total += number;
  return total;
}

export function mean(numbers: readonly number[]): number | null {
  return numbers.length === 0 ? null : sum(numbers) / numbers.length;
}

/** Over the applicants that hold something that they rank. A couple counts once, with the rank of its pair. */
export function meanRank(judgement: Judgement): number | null {
  return mean(applicantsOf(judgement.market).flatMap((applicant) => heldStanding(judgement, applicant)?.rank ?? []));
}

// Says of couples with own lists which of their own choices they got, and how many couples are together.
import { COUPLE_STATES, coupleState, ownListOf, ownStanding, type CoupleState } from '../model/market/couple-standing';
import type { ApplicantId, PersonId } from '../model/market/ids';
import { couplesOf, hasCouples, membersOf } from '../model/market/market';
import { jobsOfGroup } from '../model/market/rules';
import type { Judgement } from '../model/market/stability';
import { figure } from '../model/words/english';
import { nameText, personText } from '../model/words/names';
import { standingText } from './explain/ties';

/** "2nd", "joint 2nd" or "unlisted". */
export function ownChoiceText({ market, matching }: Judgement, person: PersonId): string | undefined {
  const standing = ownStanding(market, matching, person);
  return typeof standing === 'object' ? standingText(standing) : standing;
}

/** Only for a couple with own lists. */
function ownListsState({ market, matching }: Judgement, person: PersonId): CoupleState | undefined {
  return ownListOf(market, person) && coupleState(market, matching, market.applicantOfPerson[person]);
}

/** For programs and spreadsheets. Empty for whoever has no own list. */
export function ownChoiceFields(
  judgement: Judgement,
  person: PersonId,
): { ownChoice?: number | 'unlisted' | null; together?: boolean } {
  const state = ownListsState(judgement, person);
  const standing = ownStanding(judgement.market, judgement.matching, person);
  if (!state) return {};
  return {
    ownChoice: typeof standing === 'object' ? standing.rank : (standing ?? null),
    together: state === 'together',
  };
}

/** `whose` gives "Ann's" or "your", and `they` is "They" or "You". */
export function ownChoiceSentences(
  judgement: Judgement,
  partners: readonly PersonId[],
  whose = (person: PersonId): string => `${personText(judgement.market, person)}'s`,
  they = 'They',
): string[] {
  const choices = partners.flatMap((person) => {
    const choice = ownChoiceText(judgement, person);
    if (!choice) return [];
    return choice === 'unlisted' ? `not on ${whose(person)} own list` : `${whose(person)} own ${choice} choice`;
  });
  if (choices.length === 0) return [];
  const state = ownListsState(judgement, partners[0]);
  return [
    `That is ${choices.join(' and ')}.`,
    ...(choices.length === 2 ? [`${they} are ${state}${placeText(judgement, partners)}.`] : []),
  ];
}

/** In an explanation, as one line. */
export function ownChoiceLines(judgement: Judgement, applicant: ApplicantId): string[] {
  const sentences = ownChoiceSentences(judgement, membersOf(judgement.market, applicant));
  return sentences.length > 0 ? [sentences.join(' ')] : [];
}

/** The smallest group that has both of two different jobs. */
function placeText({ market: { rules }, matching }: Judgement, partners: readonly PersonId[]): string {
  const [one, other] = partners.map((person) => matching[person]);
  if (!rules || one === other) return '';
  const shared = rules.groupNames
    .map((name, group) => ({ name, jobs: jobsOfGroup(rules, group) }))
    .filter(({ jobs }) => jobs.includes(one) && jobs.includes(other))
    .sort((first, second) => first.jobs.length - second.jobs.length);
  return shared.length > 0 ? `, in ${nameText(shared[0].name)}` : '';
}

/** In step with `COUPLE_STATES`. */
export function couplesByState({ market, matching }: Judgement): number[] {
  const states = couplesOf(market).map((couple) => coupleState(market, matching, couple));
  return COUPLE_STATES.map((state) => states.filter((each) => each === state).length);
}

/** Nothing for a market that does not say what it is to be together, with own lists or groups. */
export function couplesLines(judgement: Judgement): string[] {
  const { market } = judgement;
  if (!hasCouples(market) || (!market.shortForms && !market.rules?.groupNames.length)) return [];
  const counts = couplesByState(judgement).map((couples, state) => `${figure(couples)} ${COUPLE_STATES[state]}`);
  return [`Couples: ${counts.join(' · ')}`];
}

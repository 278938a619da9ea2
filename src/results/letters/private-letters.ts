// Writes to an applicant, naming no one but them and their partner, and telling nothing of a job's list.
import { isFixedApplicant } from '../../model/market/fixed';
import type { ApplicantId, PersonId } from '../../model/market/ids';
import { limitsOf } from '../../model/market/limits';
import { halvesOf, NONE, partnerOf, sharesJob, type Half, type Market } from '../../model/market/market';
import { holdsFixedPlace } from '../../model/market/rule-standing';
import type { Judgement } from '../../model/market/stability';
import {
  choiceOfPerson,
  heldStanding,
  holdsUnderStar,
  optionStanding,
  starStanding,
} from '../../model/market/standing';
import { figure } from '../../model/words/english';
import { groupText, jobNameOrNull, jobText, nameText, optionJobNames } from '../../model/words/names';
import { unmarked } from '../../model/words/namesakes';
import { ownChoiceFields } from '../couples';
import { betterChoices, refusalsUnderStar, type BetterChoice } from '../explain/better-choices';
import type { Draw } from '../explain/drawn';
import { explainOption } from '../explain/explain';
import { missSettler } from '../explain/misses';
import { standingText } from '../explain/ties';
import { aheadText, choosingOf, drawParagraph, orAgreed, refusalsParagraph } from './closing';
import { ownChoicesInLetter, pairsSummedUp } from './couple-letters';
import type { Letter, LetterReason } from './letter';
import { PLEASE_ASK, shortened } from './shortening';

export interface LetterTerms {
  /** Tells "not ranked" from "ranked too low". */
  readonly saysUnranked?: boolean;
  /** Of a lottery whose order this person's outcome keeps to. */
  readonly seed?: number;
  readonly draw?: Draw;
}

/** `judgement` is on the lists as they were handed in, with their ties. */
export function privateLetter(judgement: Judgement, person: PersonId, terms: LetterTerms = {}): Letter {
  const { market, matching, heldOption } = judgement;
  const applicant = market.applicantOfPerson[person];
  const choices = betterChoices(judgement, applicant, terms.saysUnranked);
  const reasons = [
    ...choices.map((choice) => reasonFor(judgement, person, choice, terms)),
    ...starReasons(judgement, applicant, terms),
  ];
  const isCouple = partnerOf(market, person) !== undefined;
  const which =
    heldStanding(judgement, applicant) && !holdsUnderStar(judgement, applicant)
      ? 'the choices that you ranked higher'
      : 'each of your choices';
  const needsBoth = reasons.some(({ jobs }) => jobs?.filter((job) => job !== null).length === 2);
  const isFixed = isFixedApplicant(market, applicant);
  const hasNoList = heldOption[applicant] === NONE && reasons.length === 0 && !isFixed;
  const standing = heldStanding(judgement, applicant);
  return {
    person: market.personNames[person],
    job: jobNameOrNull(market, matching[person]),
    choice: choiceOfPerson(judgement, person),
    ...ownChoiceFields(judgement, person),
    outcome: [
      placedSentence(judgement, person),
      ...(heldOption[applicant] === NONE && !isFixed ? [] : [choiceSentence(judgement, applicant, isCouple)]),
      ...ownChoicesInLetter(judgement, person),
      ...(hasNoList ? ['Your list had no choices on it.'] : []),
    ],
    heading: reasons.length > 0 ? `This is what happened with ${which}:` : undefined,
    reasons,
    shortened: pairsSummedUp(market, person, choices, aheadText(market)) ?? shortened(reasons, aheadText(market)),
    closing: [
      ...(needsBoth ? ['You applied as a couple, so a choice of two places needed an offer of both.'] : []),
      ...(reasons.some(({ kind }) => kind === 'not-offered' || (kind === 'group-full' && !terms.saysUnranked))
        ? [refusalsParagraph(market)]
        : []),
      ...(terms.draw && reasons.length > 0 ? [drawParagraph(terms.draw)] : []),
      ...(terms.seed !== undefined && !isFixed && (reasons.length > 0 || standing?.isJoint)
        ? [
            `Wherever ranks were equal, a lottery put them in order. Its seed, with which it can be repeated, was ${terms.seed}.`,
          ]
        : []),
    ],
  };
}

function placedSentence({ market, matching }: Judgement, person: PersonId): string {
  const partner = partnerOf(market, person);
  const own = matching[person] === NONE ? undefined : jobText(market, matching[person]);
  const sorry = 'We are sorry that you have not been matched';
  if (partner === undefined) return own ? `You have been matched with ${own}.` : `${sorry}.`;
  const who = nameText(unmarked(market.personNames[partner]).shared);
  if (matching[partner] === NONE)
    return own
      ? `You have been matched with ${own}. We are sorry that your partner ${who} has not been matched.`
      : `We are sorry that you and your partner ${who} have not been matched.`;
  const theirs = jobText(market, matching[partner]);
  if (!own) return `${sorry}. Your partner ${who} has been matched with ${theirs}.`;
  return matching[partner] === matching[person]
    ? `You and your partner ${who} have both been matched with ${own}.`
    : `You have been matched with ${own}, and your partner ${who} with ${theirs}.`;
}

function choiceSentence(judgement: Judgement, applicant: ApplicantId, isCouple: boolean): string {
  const [what, as] = isCouple ? ['This outcome', ' as a couple'] : ['This', ''];
  if (holdsFixedPlace(judgement, applicant)) return `${what} was agreed beforehand.`;
  if (isFixedApplicant(judgement.market, applicant)) return `${what} is not what was agreed beforehand. ${PLEASE_ASK}`;
  if (holdsUnderStar(judgement, applicant)) return 'This was not one of your choices.';
  const standing = heldStanding(judgement, applicant);
  return standing
    ? `${what} was your ${standingText(standing)} choice${as}.`
    : `${what} was not on your list${as}. ${PLEASE_ASK}`;
}

const DRAWN = 'Another applicant had an equal claim, and the draw decided between you.';

function reasonFor(judgement: Judgement, reader: PersonId, choice: BetterChoice, { draw }: LetterTerms): LetterReason {
  const { market } = judgement;
  const { option, cause } = choice;
  // Only the draw is told: that the goals settled a tie would tell of a job's list, and add nothing to the closing.
  const isByDraw = draw && missSettler(judgement, explainOption(judgement, option), { draw }) === 'draw';
  return {
    standing: optionStanding(market, option),
    entry: entryText(market, reader, halvesOf(market, option)),
    kind: cause,
    text: causeSentence(market, reader, choice) + (isByDraw ? ` ${DRAWN}` : ''),
    ...(isByDraw && { settledBy: 'draw' }),
    jobs: optionJobNames(market, option),
  };
}

/** The reader's half comes first. */
function entryText(market: Market, reader: PersonId, halves: readonly Half[]): string {
  const [one, other] = halves[0].person === reader ? halves : halves.toReversed();
  if (!other) return jobText(market, one.job);
  if (one.job === other.job) return `${jobText(market, one.job)} for both of you`;
  const place = ({ job }: Half): string => (job === NONE ? 'no place' : jobText(market, job));
  return `${place(one)} for you and ${place(other)} for your partner`;
}

function causeSentence(market: Market, reader: PersonId, { option, cause, halves, unit }: BetterChoice): string {
  if (cause === 'blocking') return `The rankings give no reason why you did not get this choice. ${PLEASE_ASK}`;
  const isShared = sharesJob(market, option);
  const hasOneJob = isShared || optionJobNames(market, option).filter((job) => job !== null).length === 1;
  const where = ({ job }: Half): string => (hasOneJob ? 'It' : jobText(market, job));
  const who = (half: Half): string => (half.person === reader ? 'you' : 'your partner');
  const each = (sentence: (half: Half) => string): string =>
    (isShared ? halves.slice(0, 1) : halves).map(sentence).join(' ');
  const name = unit && (unit.side === 'job' ? jobText : groupText)(market, unit.index);
  const ahead = (than: string): string =>
    choosingOf(market) === 'ranks'
      ? `applicants whom it ranked at least as highly as ${than}${orAgreed(market)}`
      : 'other applicants';
  switch (cause) {
    case 'agreed':
      if (isShared) return 'It did not have two places left after those that were agreed beforehand.';
      return each((half) => `${where(half)} had no place left after those that were agreed beforehand.`);
    case 'closed':
      if (unit?.side === 'group')
        return `${hasOneJob ? 'It' : 'One or both'} did not run, because ${name} took no one.`;
      return `${hasOneJob ? 'It' : name} did not run, so no one was placed there.`;
    case 'group-full':
      if (halves.length === 2) return `${name} had too little room left for this choice.`;
      return `${name} was full, so it could not offer ${who(halves[0])} a place.`;
    case 'held-back':
      return `${name} must have a minimum number of people, and needed ${partnerOf(market, reader) === undefined ? 'you' : 'one or both of you'} to reach it.`;
    case 'unmet-minimum':
      return `The result is short of a minimum number of people, and this choice would not have mended that. ${PLEASE_ASK}`;
    case 'no-positions':
      return each(
        (half) => `${where(half)} had ${market.positions[half.job] > 0 ? 'only one place' : 'no places'} to fill.`,
      );
    case 'unranked':
      return each((half) => `${where(half)} did not rank ${isShared && halves[1] ? 'either of you' : who(half)}.`);
    case 'full':
      if (isShared) return `It did not have two places left after ${ahead('one of you')}.`;
      return each((half) => `${where(half)} filled its places with ${ahead(who(half))}.`);
    case 'not-offered':
      if (isShared) return 'It could not offer places to both of you.';
      if (halves.length === 2) return 'At least one of the two could not offer a place.';
      return each((half) => `${where(half)} could not offer ${who(half)} a place.`);
  }
}

function starReasons(judgement: Judgement, single: ApplicantId, { saysUnranked }: LetterTerms): LetterReason[] {
  const { refusing, unranked } = refusalsUnderStar(judgement, single);
  const standing = starStanding(judgement.market, single);
  if (!standing || refusing === 0) return [];
  const entry = refusing === judgement.market.jobNames.length ? 'any place' : 'anywhere else';
  if (!saysUnranked) return [{ standing, entry, kind: 'not-offered', text: 'No place could be offered to you.' }];
  const reason = (kind: string, jobs: number, text: string): LetterReason[] =>
    jobs > 0 ? [{ standing, entry, kind, text: `${figure(jobs)} of these ${text}.` }] : [];
  return [
    ...reason('unranked', unranked, 'did not rank you'),
    ...reason(
      'full',
      refusing - unranked,
      `had no room left${aheadText(judgement.market, ' as you')}${limitsOf(judgement.market)?.hasMinimums ? ', or did not run' : ''}`,
    ),
  ];
}

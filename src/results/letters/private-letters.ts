// Writes to an applicant, naming no one but them and their partner, and telling nothing of a job's list.
import type { ApplicantId, PersonId } from '../../model/market/ids';
import { halvesOf, NONE, partnerOf, sharesJob, type Half, type Market } from '../../model/market/market';
import type { Judgement } from '../../model/market/stability';
import { choiceOfPerson, heldStanding, optionStanding, starStanding, type Standing } from '../../model/market/standing';
import { figure } from '../../model/words/english';
import { jobNameOrNull, jobText, nameText, optionJobNames } from '../../model/words/names';
import { unmarked } from '../../model/words/namesakes';
import { betterChoices, refusalsUnderStar, type BetterChoice } from '../explain/better-choices';
import { standingText } from '../explain/ties';
import type { Letter, LetterReason } from './letter';
import { PLEASE_ASK, shortened } from './shortening';

export interface LetterTerms {
  /** Tells "not ranked" from "ranked too low". */
  readonly saysUnranked?: boolean;
  /** Of a lottery whose order this person's outcome keeps to. */
  readonly seed?: number;
}

// "At least as highly" is true with ties and without, whatever settled them.
const AHEAD = 'applicants whom it ranked at least as highly';

const BOTH_CASES =
  'Where a place could not be offered, either there was no room left after applicants who were ranked at least as ' +
  'highly, or the application was not among those ranked. The rankings are confidential, so this letter reads the ' +
  'same in both cases.';

/** `judgement` is on the lists as they were handed in, with their ties. */
export function privateLetter(judgement: Judgement, person: PersonId, terms: LetterTerms = {}): Letter {
  const { market, matching, heldOption } = judgement;
  const applicant = market.applicantOfPerson[person];
  const reasons = [
    ...betterChoices(judgement, applicant, terms.saysUnranked).map((choice) => reasonFor(market, person, choice)),
    ...starReasons(judgement, applicant, terms),
  ];
  const isCouple = partnerOf(market, person) !== undefined;
  const which = heldStanding(judgement, applicant) ? 'the choices that you ranked higher' : 'each of your choices';
  const needsBoth = reasons.some(({ jobs }) => jobs?.filter((job) => job !== null).length === 2);
  const hasNoList = heldOption[applicant] === NONE && reasons.length === 0;
  const standing = heldStanding(judgement, applicant);
  return {
    person: market.personNames[person],
    job: jobNameOrNull(market, matching[person]),
    choice: choiceOfPerson(judgement, person),
    outcome: [
      placedSentence(judgement, person),
      ...(heldOption[applicant] === NONE ? [] : [choiceSentence(standing, isCouple)]),
      ...(hasNoList ? ['Your list had no choices on it.'] : []),
    ],
    heading: reasons.length > 0 ? `This is what happened with ${which}:` : undefined,
    reasons,
    shortened: shortened(reasons),
    closing: [
      ...(needsBoth ? ['You applied as a couple, so a choice of two places needed an offer of both.'] : []),
      ...(reasons.some(({ kind }) => kind === 'not-offered') ? [BOTH_CASES] : []),
      ...(terms.seed !== undefined && (reasons.length > 0 || standing?.isJoint)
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

function choiceSentence(standing: Standing | undefined, isCouple: boolean): string {
  const [what, as] = isCouple ? ['This outcome', ' as a couple'] : ['This', ''];
  return standing
    ? `${what} was your ${standingText(standing)} choice${as}.`
    : `${what} was not on your list${as}. ${PLEASE_ASK}`;
}

function reasonFor(market: Market, reader: PersonId, choice: BetterChoice): LetterReason {
  const { option, cause } = choice;
  return {
    standing: optionStanding(market, option),
    entry: entryText(market, reader, halvesOf(market, option)),
    kind: cause,
    text: causeSentence(market, reader, choice),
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

function causeSentence(market: Market, reader: PersonId, { option, cause, halves }: BetterChoice): string {
  if (cause === 'blocking') return `The rankings give no reason why you did not get this choice. ${PLEASE_ASK}`;
  const isShared = sharesJob(market, option);
  const hasOneJob = isShared || optionJobNames(market, option).filter((job) => job !== null).length === 1;
  const where = ({ job }: Half): string => (hasOneJob ? 'It' : jobText(market, job));
  const who = (half: Half): string => (half.person === reader ? 'you' : 'your partner');
  const each = (sentence: (half: Half) => string): string =>
    (isShared ? halves.slice(0, 1) : halves).map(sentence).join(' ');
  switch (cause) {
    case 'no-positions':
      return each(
        (half) => `${where(half)} had ${market.positions[half.job] > 0 ? 'only one place' : 'no places'} to fill.`,
      );
    case 'unranked':
      return each((half) => `${where(half)} did not rank ${isShared && halves[1] ? 'either of you' : who(half)}.`);
    case 'full':
      if (isShared) return `It did not have two places left after ${AHEAD} as one of you.`;
      return each((half) => `${where(half)} filled its places with ${AHEAD} as ${who(half)}.`);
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
      'had no room left after applicants who were ranked at least as highly as you',
    ),
  ];
}

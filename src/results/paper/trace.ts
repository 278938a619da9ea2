// The rounds of the PI-Algorithm, as text and JSON.
import type { ApplicantId, ContractId, JobId } from '../../model/market/ids';
import { applicantsOf, matchingOfOptions, NONE, range, type Market } from '../../model/market/market';
import { hasTies, isImpliedOption, prefersOption } from '../../model/market/ranks';
import { assignmentJson } from '../../model/words/assignment';
import { count, figure } from '../../model/words/english';
import { applicantText, heldText, jobText, optionJobNames, optionText, personText } from '../../model/words/names';
import { lastRound, replayRound, type PiTrace, type Round } from '../../paper/algorithms/pi-trace';

/** A trace repeats the lists in every round, so it stops once it has shown about this many options. */
const MOST_OPTIONS_TRACED = 1_000_000;
/** Of the options that a `*` stands for, a list shows this many. */
const MOST_IMPLIED_LISTED = 10;

/** The rounds that a trace shows, from round 0. */
export function tracedRounds(market: Market, trace: PiTrace, mostOptions = MOST_OPTIONS_TRACED): Round[] {
  const most = Math.max(1, Math.floor(mostOptions / Math.max(1, market.effective.length)));
  return range(0, Math.min(lastRound(trace), most) + 1).map((number) => replayRound(market, trace, number));
}

/** The run in the shape of the paper's Table 3. */
export function traceLines(market: Market, trace: PiTrace): string[] {
  const rounds = tracedRounds(market, trace);
  const lines = rounds.flatMap((round, index) =>
    index === 0 ? roundZeroLines(market, round) : roundLines(market, trace, round, rounds[index - 1]),
  );
  return [...lines, ...omittedRoundsLines(lastRound(trace) + 1 - rounds.length)];
}

export function omittedRoundsLines(omitted: number): string[] {
  return omitted > 0 ? [`… and ${figure(omitted)} more rounds, too long to print for a market of this size.`, ''] : [];
}

function releaseText(market: Market, job: JobId): string {
  return `Release ${jobText(market, job)}: couples lose the options that would move a member into it`;
}

function standstillText({ number }: Round, last: number): string {
  return `Nothing changed. ${number === last ? 'The algorithm ends.' : 'A single still blocks.'}`;
}

/** With ties, an applicant also moves up within a tier. */
export function improvementText(market: Market): string {
  return hasTies(market) ? 'something earlier in their list' : 'something better';
}

/** What happened in a round, in brief. */
export function roundSentence(market: Market, round: Round, previous: Round, last: number): string {
  if (round.number === 0)
    return `No one is placed yet. Jobs refuse ${count(market.effective.length - market.effectiveCount, 'option')} outright.`;
  const struck = previous.lists.flat().length - round.lists.flat().length;
  const moved = round.held.filter((held, applicant) => held !== previous.held[applicant]).length;
  return [
    ...(round.released === NONE ? [] : [`${releaseText(market, round.released)}.`]),
    ...(struck === 0 ? [] : [`${count(struck, 'option is', 'options are')} struck out.`]),
    `Jobs choose ${figure(round.chosen.length)} of ${count(round.offers.length, 'offer')}.`,
    moved === 0
      ? standstillText(round, last)
      : `${count(moved, 'applicant takes', 'applicants take')} ${improvementText(market)}.`,
  ].join(' ');
}

function listLine(market: Market, round: Round, applicant: ApplicantId): string {
  const list = round.lists[applicant];
  const shown = list.slice(0, list.filter((option) => !isImpliedOption(market, option)).length + MOST_IMPLIED_LISTED);
  const entries = shown.map(
    (option, at) =>
      (at === 0 ? '' : prefersOption(market, list[at - 1], option) ? ' > ' : ' ~ ') + optionText(market, option),
  );
  const more = shown.length < list.length ? ` ~ … (${figure(list.length - shown.length)} more)` : '';
  return `    ${applicantText(market, applicant)}: ${entries.join('')}${more}`.trimEnd();
}

function roundZeroLines(market: Market, round: Round): string[] {
  return [
    'Round 0',
    '  Lists, without the options that a job refuses',
    ...applicantsOf(market).map((applicant) => listLine(market, round, applicant)),
    '',
  ];
}

function roundLines(market: Market, trace: PiTrace, round: Round, previous: Round): string[] {
  const applicants = applicantsOf(market);
  const shortened = applicants.filter((each) => round.lists[each].length < previous.lists[each].length);
  const matching = matchingOfOptions(market, round.held);
  const moved = (applicant: ApplicantId): boolean => round.held[applicant] !== previous.held[applicant];

  return [
    `Round ${round.number}${round.stage === 2 ? ' (stage two)' : ''}`,
    ...(round.released === NONE ? [] : [`  ${releaseText(market, round.released)}`]),
    `  Step 1  Lists, cut below what each applicant holds${shortened.length === 0 ? ': no change' : ''}`,
    ...shortened.map((applicant) => listLine(market, round, applicant)),
    '  Step 2  Offers',
    ...contractLines(market, round.offers),
    "  Step 3  Jobs' choices",
    ...contractLines(market, round.chosen),
    "  Step 4  Applicants' choices",
    ...applicants.map(
      (each) =>
        `    ${applicantText(market, each)} = ${heldText(market, matching, each)}${moved(each) ? '  (new)' : ''}`,
    ),
    ...(applicants.some(moved) ? [] : [`  ${standstillText(round, lastRound(trace))}`]),
    '',
  ];
}

function contractLines(market: Market, contracts: readonly ContractId[]): string[] {
  const people = new Map<JobId, string[]>();
  for (const contract of contracts) {
    const job = market.jobOfContract[contract];
    if (!people.has(job)) people.set(job, []);
    people.get(job)?.push(personText(market, market.contractPerson[contract]));
  }
  return [...people].map(([job, names]) => `    ${jobText(market, job)}: ${names.join(', ')}`);
}

export function contractJson(market: Market, contract: ContractId): { person: string; job: string } {
  return {
    person: market.personNames[market.contractPerson[contract]],
    job: market.jobNames[market.jobOfContract[contract]],
  };
}

export function traceJson(market: Market, trace: PiTrace): { trace: object[]; traceComplete: boolean } {
  const rounds = tracedRounds(market, trace).map((round) => ({
    round: round.number,
    stage: round.stage,
    released: round.released === NONE ? null : market.jobNames[round.released],
    lists: Object.fromEntries(
      round.lists.map((list, applicant) => [
        market.applicantNames[applicant],
        list.map((option) => optionJobNames(market, option)),
      ]),
    ),
    offers: round.offers.map((contract) => contractJson(market, contract)),
    chosen: round.chosen.map((contract) => contractJson(market, contract)),
    assignment: assignmentJson(market, matchingOfOptions(market, round.held)),
  }));
  return { trace: rounds, traceComplete: rounds.length === lastRound(trace) + 1 };
}

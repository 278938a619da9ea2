// How an algorithm's run went, and stage two's outcomes, as text and JSON.
import type { JobId } from '../../model/market/ids';
import { couplesOf, type Market } from '../../model/market/market';
import { judge, type Judgement } from '../../model/market/stability';
import { capped, count, indented, listed } from '../../model/words/english';
import { agreeing, applicantText, jobText, optionText } from '../../model/words/names';
import type { Run, Variant } from '../../paper/algorithms/catalogue';
import type { Outcome } from '../../paper/algorithms/pi-outcomes';
import type { Step } from '../../paper/algorithms/tentative';
import { matchingSeries } from '../enumeration';
import { writtenOrderLines } from '../explain/ties';
import { coalitionJson, judgementJson, writtenOrderJson } from '../json';

const NAMES = {
  pi: 'PI-Algorithm',
  'gale-shapley': 'Gale–Shapley',
  'roth-peranson': 'Roth–Peranson',
  sequential: 'Sequential couples',
};
const MOST_STEPS_SHOWN = 100;

export function variantName({ algorithm, proposing }: Variant): string {
  const saysWho = algorithm === 'gale-shapley' || (algorithm === 'pi' && proposing === 'people');
  return NAMES[algorithm] + (saysWho ? `, ${proposing ?? 'jobs'} proposing` : '');
}

export function cannotRunSentence(market: Market, variant: Variant): string {
  const couples = count(couplesOf(market).length, 'couple');
  return `${variantName(variant)}, is for markets of singles, and this one has ${couples}; pi, roth-peranson and sequential take couples`;
}

export function effortText({ rounds, steps = 0 }: Pick<Run, 'rounds' | 'steps'>): string {
  return rounds === undefined ? count(steps, 'step') : count(rounds, 'round');
}

function releasedText(market: Market, released: readonly JobId[]): string {
  return listed(released.map((job) => jobText(market, job)));
}

function stepLine(market: Market, { option, displaced }: Step): string {
  const losers =
    displaced.length === 0 ? '' : `, which displaces ${listed(displaced.map((each) => applicantText(market, each)))}`;
  const applicant = market.applicantOfOption[option];
  return `${applicantText(market, applicant)} ${agreeing(market, applicant, 'takes', 'take')} ${optionText(market, option)}${losers}`;
}

/** How a run went. */
export function runLines(market: Market, run: Run): string[] {
  return [...courseLines(market, run), ...writtenOrderLines(market)];
}

function courseLines(market: Market, run: Run): string[] {
  const { ending, released = [], cycle = [], clash } = run;
  const name = variantName(run);
  const caveat = 'This is the matching at which it was stopped. A stable one may still exist.';
  if (ending === 'loop')
    return [
      `${name} loops. These steps repeat for ever:`,
      ...indented(capped(cycle, (step) => stepLine(market, step), MOST_STEPS_SHOWN)),
      caveat,
    ];
  if (ending === 'gave-up') return [`${name} neither ended nor repeated itself in ${effortText(run)}.`, caveat];
  if (clash) {
    const [who, couple] = [clash.applicant, clash.couple].map((each) => applicantText(market, each));
    return [
      `${name} fails: ${who} ${agreeing(market, clash.applicant, 'applies', 'apply')} to ${jobText(market, clash.job)}, to which the couple ${couple} has applied.`,
      caveat,
    ];
  }
  return [
    `${name}: ${effortText(run)}${released.length === 0 ? '' : `, then stage two released ${releasedText(market, released)}`}`,
  ];
}

export function runJson(judgement: Judgement, { ending, rounds, steps, released, cycle, clash }: Run): object {
  const { market } = judgement;
  const { applicantNames, jobNames } = market;
  return {
    ...judgementJson(judgement),
    ...writtenOrderJson(market),
    rounds,
    steps,
    released: released?.map((job) => jobNames[job]),
    ...(steps !== undefined && { ending }),
    cycle: cycle?.map(({ option, displaced }) => ({
      ...coalitionJson(market, option),
      displaced: displaced.map((each) => applicantNames[each]),
    })),
    clash: clash && {
      applicant: applicantNames[clash.applicant],
      job: jobNames[clash.job],
      couple: applicantNames[clash.couple],
    },
  };
}

export interface Outcomes {
  readonly market: Market;
  readonly outcomes: readonly Outcome[];
  readonly complete: boolean;
  readonly stopped?: string;
}

export function outcomesLines({ market, outcomes, complete, stopped }: Outcomes): string[] {
  const title = (index: number): string =>
    `Outcome ${index + 1}, releasing ${releasedText(market, outcomes[index].released) || 'nothing'}`;
  const found = count(outcomes.length, 'outcome');
  const ending = stopped ? `There may be more: the search ended because ${stopped}.` : 'There are more than the limit.';
  return [
    ...matchingSeries(
      market,
      outcomes.map(({ matching }) => matching),
      title,
    ),
    complete ? `The orders of stage two's releases reach ${found}.` : `Found ${found}. ${ending}`,
  ];
}

export function outcomesJson({ market, outcomes, complete }: Outcomes): object {
  return {
    complete,
    matchings: outcomes.map(({ matching, released }) => ({
      ...judgementJson(judge(market, matching)),
      released: released.map((job) => market.jobNames[job]),
    })),
  };
}

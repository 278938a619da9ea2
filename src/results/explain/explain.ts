// Finds why an applicant or a job does not have what it prefers.
import { isFixedApplicant, isFixedPerson } from '../../model/market/fixed';
import { groupOf } from '../../model/market/groups';
import type { ApplicantId, ContractId, GroupId, JobId, OptionId, PersonId } from '../../model/market/ids';
import { capOf, limitsOf } from '../../model/market/limits';
import {
  contractsOf,
  halvesOf,
  NONE,
  optionsOf,
  sharesJob,
  type Half,
  type Lottery,
  type Market,
} from '../../model/market/market';
import { prefersContract } from '../../model/market/ranks';
import type { Rules } from '../../model/market/rule-columns';
import {
  groupHolders,
  groupTierOf,
  isAtFixedPlace,
  ruleAgainst,
  type RuleAgainst,
} from '../../model/market/rule-standing';
import { holdersOf, isBlocking, isPreferred, vacanciesOf, type Judgement } from '../../model/market/stability';
import { equalsHeld, withFormerTies } from '../../model/market/standing';
import { jobWouldKeep } from '../../model/market/takers';
import { NEVER, type PiTrace } from '../../paper/algorithms/pi-trace';

/** Who fills a job or a group that refuses. */
export interface Rivals {
  /** Those whose places were agreed beforehand. */
  readonly fixed: readonly PersonId[];
  /** The others that it ranks at least as well, best first. For `(h, h)` the partner may be one of them. */
  readonly ahead: readonly PersonId[];
  /** Those of them that it ranks equally, or did before the lottery. */
  readonly equals: readonly PersonId[];
  /** The fixed, and those that it strictly prefers, would leave room. */
  readonly isTie: boolean;
}

const NO_RIVALS: Rivals = { fixed: [], ahead: [], equals: [], isTie: false };

/** A job's answer to one person of an option. Only `full` has rivals. */
export interface Answer extends Half, Rivals {
  readonly answer: 'takes' | 'unranked' | 'no-room' | 'full';
}

/** Why the PI-Algorithm left a blocking option untaken. */
export type History =
  | { readonly cause: 'released'; readonly job: JobId; readonly round: number }
  /** From `round` to the end, the job chose the offer of someone who never came. */
  | { readonly cause: 'waited'; readonly job: JobId; readonly round: number; readonly person: PersonId };

/** Why an applicant does not have an option that it prefers. */
export interface Miss {
  readonly option: OptionId;
  readonly reason: 'unacceptable' | 'full' | 'blocking' | RuleAgainst['kind'];
  /** Where the jobs would agree. */
  readonly rule?: RuleAgainst;
  /** With `group-full`. */
  readonly rivals?: Rivals;
  /** One for each half that is not `none`. */
  readonly answers: readonly Answer[];
  readonly history?: History;
}

/** `trace` is the run that gave the matching, if the PI-Algorithm did. */
export function explainOption(judgement: Judgement, option: OptionId, trace?: PiTrace, lottery?: Lottery): Miss {
  const { market } = judgement;
  const answers = halvesOf(market, option).flatMap((half, index) =>
    half.job === NONE ? [] : [answerTo(judgement, option, half, index, lottery)],
  );
  const rule = ruleAgainst(judgement, option);
  if (rule) {
    const rivals = rule.kind === 'group-full' ? groupRivals(judgement, answers, rule.index, lottery) : undefined;
    return { option, answers, reason: rule.kind, rule, rivals };
  }
  if (!isBlocking(judgement, option))
    return { option, answers, reason: market.effective[option] ? 'full' : 'unacceptable' };
  // The algorithm knows no groups or minimums, so its rounds explain nothing under them.
  const history = trace && !limitsOf(market) ? historyOf(judgement, option, trace) : undefined;
  return { option, answers, reason: 'blocking', history };
}

/** The halves that ask for a job of the group that ranks. */
export function askingOf<Each extends Half>(market: Market, halves: readonly Each[], group: GroupId): Each[] {
  return halves.filter(({ job }) => market.rules?.rankingGroup[job] === group);
}

function groupRivals(judgement: Judgement, halves: readonly Half[], group: GroupId, lottery?: Lottery): Rivals {
  const { market } = judgement;
  const asking = askingOf(market, halves, group);
  const asWritten = lottery ? { ...judgement, market: withFormerTies(market, lottery) } : judgement;
  const [lowest, lowestAsWritten] = [judgement, asWritten].map(({ market: { rules } }) =>
    Math.max(...asking.map(({ contract }) => (rules as Rules).groupRanks[contract])),
  );
  const rivals = groupHolders(judgement, group).filter(
    (holder) => asking.every(({ person }) => person !== holder) && groupTierOf(judgement, holder) <= lowest,
  );
  const equals = rivals.filter((rival) => groupTierOf(asWritten, rival) === lowestAsWritten);
  return {
    fixed: rivals.filter((rival) => isAtFixedPlace(judgement, rival)),
    ahead: rivals.filter((rival) => !isAtFixedPlace(judgement, rival)),
    equals,
    isTie: rivals.length - equals.length + asking.length <= capOf(market.rules as Rules, group),
  };
}

function answerTo(judgement: Judgement, option: OptionId, half: Half, index: number, lottery?: Lottery): Answer {
  const { market, heldContract } = judgement;
  const { job, contract } = half;
  const needed = sharesJob(market, option) ? 2 : 1;
  const plainly = (answer: Answer['answer']): Answer => ({ ...half, answer, ...NO_RIVALS });
  if (contract === NONE) return plainly('unranked');
  if (market.positions[job] < needed) return plainly('no-room');
  if (jobWouldKeep(judgement, option, index)) return plainly('takes');
  const partner = needed === 2 ? market.optionContracts[2 * option + 1 - index] : NONE;
  const holders = holdersOf(judgement, job);
  const fixed = holders.filter((person) => isAtFixedPlace(judgement, person));
  const held = holders.filter((person) => !isAtFixedPlace(judgement, person)).map((person) => heldContract[person]);
  const free = Math.max(0, market.positions[job] - fixed.length);
  // The partner who is written first has the first claim to a position.
  const rivals = [...new Set([...held, partner < contract ? partner : NONE])]
    .filter((rival) => rival !== NONE && rival !== contract && !prefersContract(market, contract, rival))
    .sort((one, other) => one - other);
  const withTies = lottery ? withFormerTies(market, lottery) : market;
  const isBetter = (rival: ContractId): boolean => prefersContract(withTies, rival, contract);
  const ahead = rivals.slice(0, free);
  return {
    ...half,
    answer: 'full',
    fixed,
    ahead: ahead.map((rival) => market.contractPerson[rival]),
    equals: ahead.filter((rival) => !isBetter(rival)).map((rival) => market.contractPerson[rival]),
    isTie: rivals.filter((rival) => rival !== partner && isBetter(rival)).length + needed <= free,
  };
}

function historyOf({ market, heldContract }: Judgement, option: OptionId, trace: PiTrace): History | undefined {
  if (trace.struckBy[option] !== NONE)
    return { cause: 'released', job: trace.struckBy[option], round: trace.struckIn[option] };
  const halves = halvesOf(market, option).filter(({ job }) => job !== NONE);
  const unchosen = halves.find(({ contract }) => trace.chosenIn[contract] === NEVER);
  if (!unchosen) return undefined;
  const waitedFor = contractsOf(market, unchosen.job).find((contract) => {
    const isOwn = halves.some((half) => half.contract === contract);
    if (trace.chosenIn[contract] === NEVER || isOwn || heldContract[market.contractPerson[contract]] === contract)
      return false;
    return optionsNeeding(market, contract).some((each) => trace.struckIn[each] === NEVER);
  });
  if (waitedFor === undefined) return undefined;
  return {
    cause: 'waited',
    job: unchosen.job,
    round: trace.chosenIn[waitedFor],
    person: market.contractPerson[waitedFor],
  };
}

/** The options that would put a contract's person at its job, best first. */
function optionsNeeding(market: Market, contract: ContractId): OptionId[] {
  const person = market.contractPerson[contract];
  const applicant = market.applicantOfPerson[person];
  const half = person - market.memberStart[applicant];
  return optionsOf(market, applicant).filter((option) => market.optionContracts[2 * option + half] === contract);
}

/** The list of someone whose place is fixed does not count. */
export function preferredOptions(judgement: Judgement, applicant: ApplicantId): OptionId[] {
  if (isFixedApplicant(judgement.market, applicant)) return [];
  return optionsOf(judgement.market, applicant).filter((option) => isPreferred(judgement, option));
}

/** How many of a job's positions were not agreed beforehand. */
export function freePositions(judgement: Judgement, job: JobId): number {
  const fixed = judgement.keeping
    ? groupOf(judgement.holders, job).filter((each) => isAtFixedPlace(judgement, each))
    : [];
  return judgement.market.positions[job] - fixed.length;
}

/** The people that a job would rather have than one of its holders or a vacancy, as contracts. */
export function preferredContracts(judgement: Judgement, job: JobId): ContractId[] {
  const { market, heldContract } = judgement;
  if (freePositions(judgement, job) <= 0) return [];
  const last = vacanciesOf(judgement, job) > 0 ? NONE : heldContract[holdersOf(judgement, job).at(-1) as PersonId];
  return contractsOf(market, job).filter(
    (contract) =>
      (last === NONE || prefersContract(market, contract, last)) &&
      heldContract[market.contractPerson[contract]] !== contract,
  );
}

/** Why someone that a job prefers is elsewhere. */
export type Absence = { readonly contract: ContractId } & (
  | { readonly reason: 'not-applied' }
  | { readonly reason: 'fixed' }
  /** `option` is their best with this job, and they hold a better one, or one as good. */
  | { readonly reason: 'has-better' | 'has-equal'; readonly option: OptionId }
  /** They would rather be here. The miss is one that blocks, if any does. */
  | { readonly reason: 'missed'; readonly miss: Miss; readonly others: number }
);

export function explainAbsence(
  judgement: Judgement,
  contract: ContractId,
  trace?: PiTrace,
  lottery?: Lottery,
): Absence {
  if (isFixedPerson(judgement.market, judgement.market.contractPerson[contract])) return { contract, reason: 'fixed' };
  const options = optionsNeeding(judgement.market, contract);
  if (options.length === 0) return { contract, reason: 'not-applied' };
  const wanted = options.filter((option) => isPreferred(judgement, option));
  const [option] = options;
  if (wanted.length === 0)
    return { contract, reason: equalsHeld(judgement, option) ? 'has-equal' : 'has-better', option };
  const shown = wanted.find((option) => isBlocking(judgement, option)) ?? wanted[0];
  return {
    contract,
    reason: 'missed',
    miss: explainOption(judgement, shown, trace, lottery),
    others: wanted.length - 1,
  };
}

import type { ApplicantId, Column, ContractId, GroupId, JobId, OptionId } from '../../model/market/ids';
import { capOf, isRanking, jobSize, limitsOf, type Limits } from '../../model/market/limits';
import {
  applicantsOf,
  contractsOf,
  halvesOf,
  isCouple,
  NONE,
  optionsOf,
  sharesJob,
  type Half,
  type Market,
} from '../../model/market/market';
import { contractRank, prefersContract, prefersOption } from '../../model/market/ranks';
import { jobsOfGroup } from '../../model/market/rules';
import type { MatchingProgram } from './matching-program';
import { termsOf, type Program, type Term } from './program';

// Stability as rows, after Delorme, García, Gondzio, Kalcsics, Manlove and Pettersson (2019).

/** Columns whose sum is at least 1 if something forbids a move, and those of which the applicant must then hold none. */
interface Shut {
  readonly column: number;
  readonly unlessHeld: readonly number[];
}

/**
 * Every stable matching meets these rows, so their optimum bounds the best one. They are all of stability but for the
 * rarer moves: of couples under limits or under `mm` and `bis`, and of anyone under a group's minimum.
 */
export class StabilityRows {
  private readonly market: Market;
  private readonly program: Program;
  private readonly limits?: Limits;
  /** By contract: its job, and its group that ranks, takes no one more of its tier. */
  private readonly jobShut: Column<ContractId>;
  private readonly groupShut: Column<ContractId>;
  private readonly bareFull = new Map<GroupId, number>();
  private readonly atMinimum = new Map<JobId, number>();

  /** `runs` has, by job that may close, the column that says that it does not. */
  constructor(
    private readonly matchings: MatchingProgram,
    private readonly runs: readonly (number | undefined)[],
  ) {
    const market = (this.market = matchings.market);
    this.program = matchings.program;
    const limits = (this.limits = limitsOf(market));
    this.jobShut = new Int32Array(market.contractPerson.length).fill(NONE);
    this.groupShut = this.jobShut.slice();
    for (const group of limits?.groups ?? []) this.addGroup(limits as Limits, group);
    for (let job = 0; job < market.jobNames.length; job++) this.addJob(job);
    for (const applicant of applicantsOf(market)) this.addApplicant(applicant);
  }

  private addGroup({ rules }: Limits, group: GroupId): void {
    const [jobs, cap] = [jobsOfGroup(rules, group), capOf(rules, group)];
    if (cap === Infinity) return;
    if (isRanking(rules, group)) {
      const contracts = jobs.flatMap((job) => contractsOf(this.market, job));
      return this.addCutoffs(contracts, (contract) => rules.groupRanks[contract], cap, this.groupShut);
    }
    const isFull = this.program.column();
    this.program.require(0, [...termsOf(this.matchings.peopleAt(jobs)), [isFull, -cap]]);
    this.bareFull.set(group, isFull);
  }

  private addJob(job: JobId): void {
    const { market } = this;
    const fullGroups = this.limits?.groupsOfJob[job].flatMap((group) => this.bareFull.get(group) ?? []) ?? [];
    const rankOf = (contract: ContractId): number => contractRank(market, contract);
    this.addCutoffs(contractsOf(market, job), rankOf, market.positions[job], this.jobShut, fullGroups);
  }

  /**
   * A column for each tier that means "full, and of no one below this tier". It implies the next tier's. In a full
   * group that only caps, a job counts as full.
   */
  private addCutoffs(
    contracts: readonly ContractId[],
    rankOf: (contract: ContractId) => number,
    positions: number,
    shut: Column<ContractId>,
    fullGroups: readonly number[] = [],
  ): void {
    const { program, matchings } = this;
    const tiers = new Map<number, ContractId[]>();
    for (const contract of contracts.toSorted((one, other) => rankOf(one) - rankOf(other)))
      if (!tiers.get(rankOf(contract))?.push(contract)) tiers.set(rankOf(contract), [contract]);
    const above: number[] = [];
    let [last, people] = [NONE, 0];
    for (const tier of tiers.values()) {
      const live = tier.map((contract) => matchings.signed([contract])).filter(({ length }) => length > 0);
      if (last !== NONE) for (const ways of live) program.atMost([...termsOf(ways), [last, 1]], 1);
      above.push(...live.flat());
      people += live.length;
      // A tier that no one can hold is shut when the one before it is.
      if ((live.length > 0 || last === NONE) && (people >= positions || fullGroups.length > 0)) {
        const column = program.column();
        if (last !== NONE)
          program.atMost(
            [
              [last, 1],
              [column, -1],
            ],
            0,
          );
        if (fullGroups.length === 0 && above.length <= LONGEST_PREFIX)
          program.require(0, [...termsOf(above), [column, -positions]]);
        last = column;
      }
      for (const contract of tier) shut[contract] = last;
    }
    if (last === NONE || (fullGroups.length === 0 && above.length <= LONGEST_PREFIX)) return;
    const isFull = fullGroups.length > 0 ? program.column() : last;
    program.require(0, [...termsOf(above), [isFull, -positions]]);
    if (isFull !== last) program.atMost([[last, 1], [isFull, -1], ...termsOf(fullGroups, -1)], 0);
  }

  private addApplicant(applicant: ApplicantId): void {
    const { market, program, matchings } = this;
    const options = optionsOf(market, applicant);
    const isPair = isCouple(market, applicant);
    const heldBack = isPair ? [] : this.heldBack(options);
    for (const option of options.filter((each) => market.effective[each] && this.knowsMove(each, options))) {
      const content = termsOf(matchings.columnsOf(options.filter((other) => !prefersOption(market, option, other))));
      if (sharesJob(market, option)) {
        this.addPair(option, content);
        continue;
      }
      const worse = options.filter((other) => prefersOption(market, option, other));
      const refusals = halvesOf(market, option).flatMap((half, at) => this.refusals(half, at, worse));
      const runs = this.runs[market.optionJobs[2 * option]];
      const excuses: Term[] = [...content, ...termsOf(heldBack), ...(runs === undefined ? [] : [[runs, -1] as const])];
      const least = runs === undefined ? 1 : 0;
      const columns = refusals.map(({ column }) => column);
      program.require(least, [...excuses, ...termsOf(columns)]);
      // A job or a group is no obstacle to someone who is already there.
      for (const { column, unlessHeld } of refusals.filter((refusal) => refusal.unlessHeld.length > 0))
        program.require(least - 1, [
          ...excuses,
          ...termsOf(columns.filter((other) => other !== column)),
          ...termsOf(unlessHeld, -1),
        ]);
    }
  }

  /** Whether the rows know all that could forbid this move. Otherwise it gets none. */
  private knowsMove(option: OptionId, options: readonly OptionId[]): boolean {
    const { market, limits } = this;
    if (!limits) return true;
    const jobsIn = (each: OptionId): JobId[] => halvesOf(market, each).flatMap(({ job }) => (job === NONE ? [] : job));
    const groups = jobsIn(option).flatMap((job) => limits.groupsOfJob[job]);
    const isPair = isCouple(market, market.applicantOfOption[option]);
    const hasOtherMinimum = (job: JobId): boolean =>
      (isPair && limits.rules.minimums[job] > 0) ||
      limits.groupsOfJob[job].some((group) => limits.rules.groupMinimums[group] > 0);
    return (
      new Set(groups).size === groups.length && !(limits.hasMinimums && options.flatMap(jobsIn).some(hasOtherMinimum))
    );
  }

  private refusals({ job, contract }: Half, half: number, worse: readonly OptionId[]): Shut[] {
    if (job === NONE) return [];
    const { market, matchings } = this;
    const groupAt = (each: JobId): GroupId | undefined => market.rules?.rankingGroup[each];
    const heldAt = (isThere: (other: JobId) => boolean): number[] =>
      matchings.columnsOf(worse.filter((option) => isThere(market.optionJobs[2 * option + half])));
    return [
      { column: this.jobShut[contract], unlessHeld: heldAt((other) => other === job) },
      {
        column: this.groupShut[contract],
        unlessHeld: this.limits ? heldAt((other) => groupAt(other) === groupAt(job)) : [],
      },
    ].filter(({ column }) => column !== NONE);
  }

  /** Under every definition, a job that refuses both partners has all positions but one taken by others who are as good as the lower. */
  private addPair(option: OptionId, content: readonly Term[]): void {
    const { market } = this;
    const own = halvesOf(market, option).map(({ contract }) => contract);
    const [job, lower] = [market.optionJobs[2 * option], Math.max(...own)];
    const rivals = contractsOf(market, job).filter(
      (contract) => !own.includes(contract) && !prefersContract(market, lower, contract),
    );
    const needed = market.positions[job] - 1;
    this.program.require(needed, [
      ...termsOf(this.matchings.signed(rivals)),
      ...content.map(([column]): Term => [column, needed]),
    ]);
  }

  /** The column, if the single needs one, that says that their job is at its minimum and cannot spare them. */
  private heldBack(options: readonly OptionId[]): number[] {
    const { market, program, matchings } = this;
    const mayHoldBack = (option: OptionId): boolean => {
      const { minimum, mayClose } = jobSize(market, market.optionJobs[2 * option]);
      return minimum > Number(mayClose);
    };
    const bound = options.filter((option) => matchings.columnOf[option] !== NONE && mayHoldBack(option));
    if (bound.length === 0) return [];
    const isHeldBack = program.column();
    program.atMost([[isHeldBack, 1], ...termsOf(matchings.columnsOf(bound), -1)], 0);
    for (const option of bound)
      program.atMost(
        [
          [isHeldBack, 1],
          [matchings.columnOf[option], 1],
          [this.isAtMinimum(market.optionJobs[2 * option]), -1],
        ],
        1,
      );
    return [isHeldBack];
  }

  private isAtMinimum(job: JobId): number {
    const known = this.atMinimum.get(job);
    if (known !== undefined) return known;
    const { minimum, positions } = jobSize(this.market, job);
    const column = this.program.column();
    this.program.atMost([...termsOf(this.matchings.peopleAt([job])), [column, positions - minimum]], positions);
    this.atMinimum.set(job, column);
    return column;
  }
}

/** A row for each tier makes the bound tighter, but grows with the square of a long list. The last tier's is enough. */
const LONGEST_PREFIX = 120;

import type { ApplicantId, ContractId, GroupId, JobId, OptionId, PersonId } from '../../model/market/ids';
import { sizeChanges } from '../../model/market/keeping';
import { capOf, groupSize, isRanking, jobSize, type Limits, type Size } from '../../model/market/limits';
import {
  contractsOf,
  couplesOf,
  halvesOf,
  NONE,
  optionsOf,
  range,
  sharesJob,
  type Half,
  type Market,
} from '../../model/market/market';
import { prefersOption } from '../../model/market/ranks';
import { jobsOfGroup } from '../../model/market/rules';
import { OutOfBudget } from '../budget';
import { Counter } from './counter';
import type { Holders } from './holders';
import { FALSE, type Literal } from './solver';

// Caps and minimums as clauses: that they are kept, and that they forbid a move. It mirrors `obstacleTo`.

/** A group's people in the order of its list, if it has one. */
interface Members {
  readonly counter: Counter;
  readonly isInside: ReadonlyMap<PersonId, Literal>;
  /** By tier: how many of the people stand in it or above. */
  readonly through: ReadonlyMap<number, number>;
}

/** A counter with more variables would not fit in the solver's memory. */
const MOST_COUNTED = 8_000_000;

export function checkCountable(market: Market, { rules, groups }: Limits): void {
  const { contractStart } = market;
  const variablesOf = (group: GroupId): number => {
    const counted = jobsOfGroup(rules, group).reduce(
      (sum, job) => sum + contractStart[job + 1] - contractStart[job],
      0,
    );
    return (
      counted *
      Math.min(counted, rules.groupPositions[group] === NONE ? rules.groupMinimums[group] : capOf(rules, group))
    );
  };
  if (groups.reduce((sum, group) => sum + variablesOf(group), 0) > MOST_COUNTED) throw new OutOfBudget('size');
}

export class RuleClauses {
  private readonly members = new Map<GroupId, Members>();
  private readonly known = new Map<string, Literal>();

  constructor(
    private readonly holders: Holders,
    private readonly limits: Limits,
  ) {
    const { market, solver } = holders;
    const { rules, groups } = limits;
    for (const group of groups) {
      this.members.set(group, this.membersOf(group));
      solver.require([-this.hasLoad(group, capOf(rules, group) + 1)]);
      solver.require([-this.groupIsShort(group, 0)]);
    }
    if (!limits.hasMinimums) return;
    for (let job = 0; job < market.jobNames.length; job++) solver.require([-this.jobIsShort(job, 0)]);
    for (const couple of couplesOf(market)) this.requireRational(couple);
  }

  private membersOf(group: GroupId): Members {
    const { market, solver, signed } = this.holders;
    const { rules } = this.limits;
    const rankOf = (contract: ContractId): number => (isRanking(rules, group) ? rules.groupRanks[contract] : 0);
    const contracts = jobsOfGroup(rules, group).flatMap((job) => contractsOf(market, job));
    const [ways, through] = [new Map<PersonId, Literal[]>(), new Map<number, number>()];
    for (const contract of contracts.sort((one, other) => rankOf(one) - rankOf(other))) {
      const person = market.contractPerson[contract];
      if (signed[contract] !== FALSE && !ways.get(person)?.push(signed[contract])) ways.set(person, [signed[contract]]);
      through.set(rankOf(contract), ways.size);
    }
    const isInside = new Map([...ways].map(([person, literals]) => [person, solver.any(literals)]));
    return { counter: new Counter(solver, [...isInside.values()]), isInside, through };
  }

  private hasLoad(group: GroupId, people: number, prefix?: number): Literal {
    return (this.members.get(group) as Members).counter.atLeast(people, prefix);
  }

  private once(key: string, make: () => Literal): Literal {
    const literal = this.known.get(key) ?? make();
    this.known.set(key, literal);
    return literal;
  }

  private all(literals: readonly Literal[]): Literal {
    return -this.holders.solver.any(literals.map((literal) => -literal));
  }

  /** With `change` people more, there would be too few. */
  private isShort(key: string, { minimum, mayClose }: Size, change: number, has: (people: number) => Literal): Literal {
    if (minimum === 0) return FALSE;
    return this.once(`${key} ${change}`, () => this.all([has(Number(mayClose) - change), -has(minimum - change)]));
  }

  private jobIsShort(job: JobId, change: number): Literal {
    const { holders } = this;
    return this.isShort(`job ${job}`, jobSize(holders.market, job), change, (people) =>
      holders.holdsPeople(job, people),
    );
  }

  private groupIsShort(group: GroupId, change: number): Literal {
    return this.isShort(`group ${group}`, groupSize(this.limits.rules, group), change, (people) =>
      this.hasLoad(group, people),
    );
  }

  /** The job has just this many vacancies or, with `orMore`, at least. */
  private hasVacancies(job: JobId, vacancies: number, orMore: boolean): Literal {
    const { holders } = this;
    const size = holders.market.positions[job] - vacancies;
    const isAtMost = -holders.holdsPeople(job, size + 1);
    return orMore
      ? isAtMost
      : this.once(`size ${job} ${size}`, () => this.all([isAtMost, holders.holdsPeople(job, size)]));
  }

  /** The move from an option or NONE to another would leave a job or a group with too few. */
  private missesMinimum(from: OptionId, to: OptionId): Literal {
    const { market, solver } = this.holders;
    const { rules, groupsOfJob } = this.limits;
    const jobOf = (option: OptionId, half: number): JobId =>
      option === NONE ? NONE : market.optionJobs[2 * option + half];
    const changes = sizeChanges([0, 1].map((half) => [jobOf(from, half), jobOf(to, half)]));
    const ways = changes.map(([job, change]) => this.jobIsShort(job, change));
    for (const group of new Set(changes.flatMap(([job]) => groupsOfJob[job]))) {
      if (rules.groupMinimums[group] === 0) continue;
      // A job grows by as many of its newcomers as it has vacancies.
      let cases = [{ total: 0, given: [] as Literal[] }];
      for (const [job, change] of changes.filter(([each]) => groupsOfJob[each].includes(group))) {
        cases = cases.flatMap(({ total, given }) =>
          change < 0
            ? { total: total + change, given }
            : range(0, change + 1).map((gain) => ({
                total: total + gain,
                given: [...given, this.hasVacancies(job, gain, gain === change)],
              })),
        );
      }
      for (const { total, given } of cases)
        if (total !== 0) ways.push(this.all([...given, this.groupIsShort(group, total)]));
    }
    return solver.any(ways);
  }

  /** A couple that would rather drop a half holds the pair only while a minimum keeps it from that. */
  private requireRational(couple: ApplicantId): void {
    const { market, solver, holds } = this.holders;
    const options = optionsOf(market, couple);
    const jobsOf = (option: OptionId): JobId[] => [market.optionJobs[2 * option], market.optionJobs[2 * option + 1]];
    for (const pair of options.filter((option) => holds[option] !== FALSE && !jobsOf(option).includes(NONE))) {
      const isHalf = (option: OptionId): boolean =>
        jobsOf(option).every((job, half) => job === NONE || job === jobsOf(pair)[half]);
      for (const half of options.filter((option) => prefersOption(market, option, pair) && isHalf(option)))
        solver.require([-holds[pair], this.missesMinimum(pair, half)]);
    }
  }

  /** Literals of which one holds just if a rule forbids the move to an effective option that its applicant prefers. */
  obstacles(option: OptionId): Literal[] {
    const { hasRankingCaps, hasBareCaps, hasMinimums } = this.limits;
    const halves = halvesOf(this.holders.market, option);
    return [
      ...(hasRankingCaps ? this.refusingGroups(halves) : []),
      ...(hasBareCaps ? this.groupsWithoutRoom(option, halves) : []),
      ...(hasMinimums ? this.missedMinimums(option) : []),
    ];
  }

  private refusingGroups(halves: readonly Half[]): Literal[] {
    const { rules } = this.limits;
    const groupAt = ({ job }: Half): GroupId => (job === NONE ? NONE : rules.rankingGroup[job]);
    return [...new Set(halves.map(groupAt))].flatMap((group) => {
      const members = this.members.get(group);
      if (!members) return [];
      const asking = halves.filter((half) => groupAt(half) === group);
      const prefix = members.through.get(Math.max(...asking.map(({ contract }) => rules.groupRanks[contract])));
      const [one, other = FALSE] = asking.map(({ person }) => members.isInside.get(person) ?? FALSE);
      // The count takes in those who ask, if they are there.
      const rivals = capOf(rules, group) - asking.length + 1;
      const has = (more: number): Literal => this.hasLoad(group, rivals + more, prefix);
      return [this.all([has(0), -one, -other]), this.all([has(1), -this.all([one, other])]), has(2)];
    });
  }

  private groupsWithoutRoom(option: OptionId, halves: readonly Half[]): Literal[] {
    const { rules, groupsOfJob } = this.limits;
    const isShared = sharesJob(this.holders.market, option);
    const groupsAt = ({ job }: Half): readonly GroupId[] => (job === NONE ? [] : groupsOfJob[job]);
    const groups = [...new Set(halves.flatMap(groupsAt))].filter((group) => !isRanking(rules, group));
    return groups.flatMap((group) => {
      const [isFull, lacksOne] = [0, 1].map((room) => this.hasLoad(group, capOf(rules, group) - room));
      if (isShared) return [isFull, lacksOne].map((given, room) => this.all([given, this.usesMore(option, 0, room)]));
      const using = halves.flatMap((half, at) => (groupsAt(half).includes(group) ? this.usesMore(option, at, 0) : []));
      return [
        ...using.map((uses) => this.all([isFull, uses])),
        using.length === 2 ? this.all([lacksOne, ...using]) : FALSE,
      ];
    });
  }

  /** The half's job would need more than `room` positions beyond its present size, though it has them. */
  private usesMore(option: OptionId, half: number, room: number): Literal {
    const { holders } = this;
    const { market, solver } = holders;
    const [job, contract] = [market.optionJobs[2 * option + half], market.optionContracts[2 * option + half]];
    const key = sharesJob(market, option) ? `pair ${option} ${room}` : `contract ${contract}`;
    const leastVacancies = Math.max(room + 1, market.positions[job] - contractsOf(market, job).length);
    return this.once(key, () =>
      solver.any(
        range(leastVacancies, market.positions[job] + 1).map((vacancies) =>
          this.all([this.hasVacancies(job, vacancies, true), holders.refusesWith(option, half, vacancies - room)]),
        ),
      ),
    );
  }

  private missedMinimums(option: OptionId): Literal[] {
    const { market, holds, unmatched } = this.holders;
    const applicant = market.applicantOfOption[option];
    const worse = optionsOf(market, applicant).filter(
      (each) => holds[each] !== FALSE && prefersOption(market, option, each),
    );
    return [...worse, NONE].map((from) =>
      this.all([from === NONE ? unmatched[applicant] : holds[from], this.missesMinimum(from, option)]),
    );
  }
}

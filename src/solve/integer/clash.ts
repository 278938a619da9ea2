import { isFixedApplicant, withoutFixedPlaces } from '../../model/market/fixed';
import type { JobId } from '../../model/market/ids';
import type { BrokenRule } from '../../model/market/keeping';
import { groupSize, jobSize, limitsOf, sizesOf, type Size } from '../../model/market/limits';
import { applicantsOf, membersOf, optionsOf, type Market, type Matching } from '../../model/market/market';
import { rationalOptions } from '../../model/market/rational';
import type { Rules } from '../../model/market/rule-columns';
import { hasMinimums, jobsOfGroup } from '../../model/market/rules';
import { atMost, charge, OutOfBudget, SECOND, shareOf, type Budget } from '../budget';
import type { Method } from '../method';
import { settled } from '../moves/settle';
import { everyoneContent } from '../reduction/domain';
import type { Clash } from '../search-result';
import { MatchingProgram } from './matching-program';
import { minimizeProgram, termsOf, type Term } from './program';

// Which rules cannot hold together, and the least change that would do. Stability plays no part in it.

/** How far each rule may give way, as an integer program that always has a solution. */
class GivingRules {
  readonly matchings: MatchingProgram;
  /** The rules, each with the column of how many people it gives way by. */
  readonly rules: (BrokenRule & { readonly column: number })[] = [];

  /** Jobs' own positions are no rule, so they give way only to fixed people. */
  constructor(private readonly market: Market) {
    const { program } = (this.matchings = new MatchingProgram(market, {
      live: rationalOptions(market),
      mayBeUnmatched: everyoneContent(market),
    }));
    const rules = market.rules as Rules;
    const fixedAt = market.jobNames.map((): Term[] => []);
    const taken = sizesOf(market, rules.fixedJobs);
    for (const index of applicantsOf(market).filter((applicant) => isFixedApplicant(market, applicant))) {
      const isFreed = this.giving({ rule: 'fixed', side: 'applicant', index }, 1);
      program.atMost([...termsOf(this.matchings.columnsOf(optionsOf(market, index))), [isFreed, -1]], 0);
      for (const person of membersOf(market, index)) fixedAt[rules.fixedJobs[person]]?.push([isFreed, -1]);
    }
    const add = (side: 'job' | 'group', index: number, jobs: readonly JobId[], size: Size): void => {
      const people = [...termsOf(this.matchings.peopleAt(jobs)), ...jobs.flatMap((job) => fixedAt[job])];
      this.addSize(
        side,
        index,
        people,
        jobs.reduce((sum, job) => sum + taken[job], 0),
        size,
      );
    };
    market.jobNames.forEach((_, job) => add('job', job, [job], jobSize(market, job)));
    for (const group of limitsOf(market)?.groups ?? [])
      add('group', group, jobsOfGroup(rules, group), groupSize(rules, group));
  }

  private giving(rule: BrokenRule, most: number): number {
    const column = this.matchings.program.column(most);
    this.rules.push({ ...rule, column });
    return column;
  }

  /** The size is `fixed` and the terms. */
  private addSize(side: 'job' | 'group', index: number, people: readonly Term[], fixed: number, size: Size): void {
    const { program } = this.matchings;
    const everyone = this.market.personNames.length;
    if (size.positions < Infinity) {
      const isRule = side === 'group' || fixed > size.positions;
      const more = isRule ? [this.giving({ rule: side === 'job' ? 'positions' : 'cap', side, index }, everyone)] : [];
      program.atMost([...people, ...termsOf(more, -1)], size.positions - fixed);
    }
    if (size.minimum <= Number(size.mayClose)) return;
    const fewer: Term = [this.giving({ rule: 'minimum', side, index }, size.minimum), 1];
    if (!size.mayClose) return program.require(size.minimum - fixed, [...people, fewer]);
    const runs = program.column();
    program.require(-fixed, [...people, fewer, [runs, -size.minimum]]);
    program.atMost([...people, [runs, -everyone]], -fixed);
  }

  /** The least that these rules must give way by, when the others need not hold at all. */
  async leastChange(
    kept: GivingRules['rules'],
    budget: Budget,
  ): Promise<{ change?: Clash['change']; cost: number; bound: number; matching?: Matching }> {
    // A fixed place was promised to someone, so any other rule gives way first.
    const costs = kept.map(({ column, rule }): Term => [column, rule === 'fixed' ? kept.length + 1 : kept.length]);
    let best: { change?: Clash['change']; cost: number; matching?: Matching } = { cost: Infinity };
    const onSolution = (values: ArrayLike<number>): void => {
      const change = kept
        .map(({ column, ...rule }) => ({ ...rule, by: Math.round(values[column]) }))
        .filter(({ by }) => by > 0);
      const cost = costs.reduce((sum, [column, weight]) => sum + weight * Math.round(values[column]), 0);
      if (cost < best.cost) best = { change, cost, matching: this.matchings.matchingOf(values) };
    };
    const bound = await minimizeProgram(this.matchings.program, { costs, onSolution }, budget);
    return { ...best, bound };
  }
}

/** Where the flow and the proposals have found nothing that keeps the rules. Counting is what the SAT solver is worst at. */
export const KEEPING_RULES: Method = {
  handles: ({ market, gate }) => hasMinimums(market) && !gate.nearest && market.effectiveCount > SMALL_OPTIONS,
  async steps({ market, gate, budget }) {
    const giving = new GivingRules(market);
    const { bound, cost, matching } = await giving.leastChange(giving.rules, atMost(budget, 10 * SECOND));
    if (bound > 0) gate.learn({ isRefuted: true, breaksRules: true });
    else if (cost === 0 && matching) gate.offer(settled(market, matching, budget).matching);
  },
};

/** The SAT solver decides a market of this size at once. */
const SMALL_OPTIONS = 40;

export const CLASH: Method = {
  handles: ({ market, gate }) => hasMinimums(market) || gate.facts.breaksRules === true,
  async steps({ market, problem, gate, budget }) {
    const giving = new GivingRules(problem.whole ?? market);
    const { change, cost, bound, matching } = await giving.leastChange(giving.rules, shareOf(budget, 0.5));
    if (cost === 0 && matching)
      return void gate.offer(settled(market, withoutFixedPlaces(problem.whole ?? market, matching), budget).matching);
    if (!change || !(bound > 0 || gate.facts.breaksRules)) return;
    const tell = (rules: readonly BrokenRule[], isMinimal: boolean): void =>
      gate.learn({
        clash: {
          rules: rules.map(({ rule, side, index }) => ({ rule, side, index })),
          isMinimal,
          change,
          isLeast: bound >= cost,
        },
      });
    const isClash = async (rules: GivingRules['rules']): Promise<boolean> => {
      const least = await giving.leastChange(rules, budget);
      // A question that was cut short proves nothing about its rules.
      if (least.bound <= 0 && least.cost > 0) throw new OutOfBudget(charge(budget) ?? 'effort');
      return least.bound > 0;
    };
    const isChanged = ({ side, index, rule }: BrokenRule): boolean =>
      change.some((each) => each.side === side && each.index === index && each.rule === rule);
    // Those that the change leaves alone go first, in ever smaller lots.
    let rules = [...giving.rules.filter((rule) => !isChanged(rule)), ...giving.rules.filter(isChanged)];
    tell(rules, false);
    for (let lot = Math.max(1, rules.length - change.length); ; lot = Math.ceil(lot / 2)) {
      for (let from = 0; from < rules.length;) {
        const rest = rules.toSpliced(from, lot);
        if (rest.length > 0 && (await isClash(rest))) tell((rules = rest), false);
        else from += lot;
      }
      if (lot === 1) return tell(rules, true);
    }
  },
};

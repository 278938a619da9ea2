import type { Column, ContractId, JobId, OptionId } from '../../model/market/ids';
import type { Size } from '../../model/market/limits';
import {
  applicantsOf,
  contractsOf,
  matchingOfOptions,
  NONE,
  optionsOf,
  range,
  type Market,
  type Matching,
} from '../../model/market/market';
import type { Judgement } from '../../model/market/stability';
import { costOfOption, type Criterion } from '../goals/criterion';
import type { Domain } from '../reduction/domain';
import { Program, termsOf, type Term } from './program';

// A domain's matchings as an integer program: a column for each live option.

export class MatchingProgram {
  readonly program = new Program();
  /** By option, or NONE. */
  readonly columnOf: Column<OptionId>;
  /** By contract: the columns of the options that need it. */
  private readonly ways: number[][];

  constructor(
    readonly market: Market,
    { live, mayBeUnmatched }: Domain,
  ) {
    this.columnOf = Int32Array.from(live, (isLive) => (isLive ? this.program.column() : NONE));
    this.ways = Array.from(market.contractPerson, () => []);
    market.optionContracts.forEach((contract, half) => {
      if (contract !== NONE && live[half >> 1]) this.ways[contract].push(this.columnOf[half >> 1]);
    });
    for (const applicant of applicantsOf(market))
      this.program.require(1 - mayBeUnmatched[applicant], termsOf(this.columnsOf(optionsOf(market, applicant))), 1);
  }

  columnsOf(options: readonly OptionId[]): number[] {
    return options.map((option) => this.columnOf[option]).filter((column) => column !== NONE);
  }

  /** The columns whose sum is the number of these contracts that are held. */
  signed(contracts: readonly ContractId[]): number[] {
    return contracts.flatMap((contract) => this.ways[contract]);
  }

  peopleAt(jobs: readonly JobId[]): number[] {
    return jobs.flatMap((job) => this.signed(contractsOf(this.market, job)));
  }

  /** Keeps a job or a group within its size. If it may close, returns the column that says that it runs. */
  requireSize(people: readonly number[], { minimum, mayClose, positions }: Size): number | undefined {
    const { program } = this;
    const most = Math.min(positions, people.length);
    if (!mayClose || minimum <= 1) return void program.require(mayClose ? 0 : minimum, termsOf(people), positions);
    const runs = program.column();
    program.require(0, [...termsOf(people), [runs, -minimum]]);
    program.atMost([...termsOf(people), [runs, -most]], 0);
    for (const column of new Set(people))
      program.atMost(
        [
          [column, 1],
          [runs, -1],
        ],
        0,
      );
    return runs;
  }

  /** The criterion's loss is `constant` and these costs. */
  costsOf(criterion: Criterion): { costs: Term[]; constant: number } {
    const { market, program, columnOf } = this;
    const { growth, offset } = criterion;
    const costs: Term[] = [];
    let constant = offset;
    for (const applicant of applicantsOf(market)) {
      const unmatched = costOfOption(market, criterion, applicant, NONE);
      constant += unmatched;
      for (const option of optionsOf(market, applicant))
        if (columnOf[option] !== NONE)
          costs.push([columnOf[option], costOfOption(market, criterion, applicant, option) - unmatched]);
    }
    for (const job of growth ? range(0, market.jobNames.length) : []) {
      const people = this.peopleAt([job]);
      const sizes = range(0, Math.min(market.positions[job], people.length)).map(() => program.column());
      program.require(0, [...termsOf(people), ...termsOf(sizes, -1)], 0);
      sizes.forEach((column, before) => costs.push([column, growth?.(job, before + 1) ?? 0]));
    }
    return { costs, constant };
  }

  valuesOf({ heldOption, market }: Judgement): Term[] {
    return range(0, this.columnOf.length).flatMap((option): Term[] =>
      this.columnOf[option] === NONE
        ? []
        : [[this.columnOf[option], Number(heldOption[market.applicantOfOption[option]] === option)]],
    );
  }

  matchingOf(values: ArrayLike<number>): Matching {
    const { market, columnOf } = this;
    const held = new Int32Array(market.applicantNames.length).fill(NONE);
    columnOf.forEach(
      (column, option) => column !== NONE && values[column] > 0.5 && (held[market.applicantOfOption[option]] = option),
    );
    return matchingOfOptions(market, held);
  }
}

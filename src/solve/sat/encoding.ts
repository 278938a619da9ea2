// Writes a domain's matchings, and the absence of blocking, as clauses for the solver.
import type { ApplicantId, Column, ContractId, Flags, JobId, OptionId } from '../../model/market/ids';
import { limitsOf } from '../../model/market/limits';
import { isCouple, matchingOfOptions, NONE, sharesJob, type Market, type Matching } from '../../model/market/market';
import { contractTiers, optionTiers, prefersContract, type Tiers } from '../../model/market/ranks';
import { worstValue, type ContentApplicants, type Domain } from '../reduction/domain';
import { Counter } from './counter';
import { CoupleCounts } from './couple-counts';
import type { Holders } from './holders';
import { checkCountable, RuleClauses } from './rule-clauses';
import { FALSE, TRUE, type Literal, type Solver } from './solver';

const NO_CLAUSES: readonly Literal[][] = [];

/** The individually rational matchings of a domain as clauses. What the domain has decided becomes constants. */
export class Encoding implements Holders {
  /** By option: its applicant holds it. */
  readonly holds: Column<OptionId>;
  /** By option, live or not: its applicant holds it or one that is written before it. */
  readonly holdsAtLeast: Column<OptionId>;
  /** By applicant. */
  readonly unmatched: Column<ApplicantId>;
  /** By contract. */
  readonly signed: Column<ContractId>;
  /** By contract: how many better contracts of its job are certain, and how many are open. */
  private readonly certainBefore: Column<ContractId>;
  private readonly openBefore: Column<ContractId>;
  /** By contract: its job is full of better people whatever the solver does, as is so for most. */
  private readonly isOutOfReach: Flags<ContractId>;
  private readonly counters: Counter[];
  private readonly optionTiers: Tiers<OptionId>;
  private readonly contractTiers: Tiers<ContractId>;
  private readonly knownRivals = new Map<number, Literal>();
  private readonly ruleClauses?: RuleClauses;
  private coupleCounts?: CoupleCounts;

  constructor(
    readonly market: Market,
    domain: Domain,
    readonly solver: Solver,
  ) {
    const [contracts, limits] = [market.contractPerson.length, limitsOf(market)];
    if (limits) checkCountable(market, limits);
    this.optionTiers = optionTiers(market);
    this.contractTiers = contractTiers(market);
    this.holds = new Int32Array(market.effective.length).fill(FALSE);
    this.holdsAtLeast = this.holds.slice();
    this.unmatched = new Int32Array(market.applicantNames.length).map((_, applicant) =>
      this.encodeApplicant(applicant, domain),
    );
    this.signed = this.encodeContracts();
    this.certainBefore = new Int32Array(contracts);
    this.openBefore = new Int32Array(contracts);
    this.isOutOfReach = new Uint8Array(contracts);
    this.counters = market.jobNames.map((_, job) => this.encodeJob(job));
    this.ruleClauses = limits && new RuleClauses(this, limits);
  }

  /** Returns the literal for being unmatched. */
  private encodeApplicant(applicant: ApplicantId, domain: Domain): Literal {
    const { market, solver } = this;
    const last = worstValue(market, domain, applicant);
    if (last === undefined) solver.require([]);
    let reached = FALSE;
    for (let option = market.optionStart[applicant]; option < market.optionStart[applicant + 1]; option++) {
      if (domain.live[option]) {
        const better = reached;
        reached = option === last ? TRUE : solver.variable();
        if (better !== FALSE) solver.require([-better, reached]);
        this.holds[option] = better === FALSE ? reached : solver.both(reached, -better);
      }
      this.holdsAtLeast[option] = reached;
    }
    return -reached;
  }

  private encodeContracts(): Column<ContractId> {
    const { holds } = this;
    const { optionContracts, contractPerson } = this.market;
    const signed = new Int32Array(contractPerson.length).fill(FALSE);
    const ways = new Map<ContractId, Literal[]>();
    for (let half = 0; half < optionContracts.length; half++) {
      const literal = holds[half >> 1];
      if (literal === FALSE || optionContracts[half] === NONE) continue;
      const contract = optionContracts[half];
      if (literal === TRUE) signed[contract] = TRUE;
      else if (!ways.get(contract)?.push(literal)) ways.set(contract, [literal]);
    }
    for (const contract of Int32Array.from(ways.keys()).sort())
      signed[contract] = this.solver.any(ways.get(contract) as Literal[]);
    return signed;
  }

  private encodeJob(job: JobId): Counter {
    const { market, signed } = this;
    const open: Literal[] = [];
    let certain = 0;
    for (let contract = market.contractStart[job]; contract < market.contractStart[job + 1]; contract++) {
      this.certainBefore[contract] = certain;
      this.openBefore[contract] = open.length;
      if (certain >= market.positions[job]) this.isOutOfReach[contract] = 1;
      if (signed[contract] === TRUE) certain++;
      else if (signed[contract] !== FALSE) open.push(signed[contract]);
    }
    const counter = new Counter(this.solver, open);
    this.solver.require([-counter.atLeast(market.positions[job] - certain + 1)]);
    return counter;
  }

  /** The contract's job holds at least `count` people that are written before it; with `orIt`, counting the contract too. */
  holdsBetter(contract: ContractId, count: number, orIt = false): Literal {
    const own = orIt ? this.signed[contract] : FALSE;
    const certain = this.certainBefore[contract] + Number(own === TRUE);
    const open = this.openBefore[contract] + Number(own !== TRUE && own !== FALSE);
    return this.counters[this.market.jobOfContract[contract]].atLeast(count - certain, open);
  }

  /** The job holds at least `count` people. */
  holdsPeople(job: JobId, count: number): Literal {
    const { contractStart } = this.market;
    if (contractStart[job] === contractStart[job + 1]) return count > 0 ? FALSE : TRUE;
    return this.holdsBetter(contractStart[job + 1] - 1, count, true);
  }

  /** The job holds at least `positions - spare` other people that it ranks at least as well. */
  private isFullAbove(contract: ContractId, spare = 0): Literal {
    if (contract === NONE) return FALSE;
    const { market, solver } = this;
    const count = market.positions[market.jobOfContract[contract]] - spare;
    const last = this.contractTiers.end(contract) - 1;
    if (last === contract) return this.holdsBetter(contract, count);
    // The count through the tier takes in the person too. A single who is there is content anyway.
    const withThem = this.holdsBetter(last, count, true);
    if (!isCouple(market, market.applicantOfPerson[market.contractPerson[contract]])) return withThem;
    const key = contract + spare * this.signed.length;
    const rivals =
      this.knownRivals.get(key) ??
      solver.any([
        spare === 0 ? FALSE : this.holdsBetter(last, count + 1, true),
        solver.both(withThem, -this.signed[contract]),
      ]);
    this.knownRivals.set(key, rivals);
    return rivals;
  }

  /** The clauses that all hold exactly when an effective option does not block. */
  private noBlocking(option: OptionId): readonly Literal[][] {
    const { market } = this;
    const content = this.holdsAtLeast[this.optionTiers.end(option) - 1];
    if (content === TRUE) return NO_CLAUSES;
    const first = market.optionContracts[2 * option];
    const second = market.optionContracts[2 * option + 1];
    const isShared = sharesJob(market, option);
    const isOutOfReach = (first !== NONE && this.isOutOfReach[first]) || (second !== NONE && this.isOutOfReach[second]);
    if (isOutOfReach && !(isShared && market.stability === 'bis')) return NO_CLAUSES;
    const obstacles = this.ruleClauses?.obstacles(option) ?? [];
    if (!isShared) return [[content, this.isFullAbove(first), this.isFullAbove(second), ...obstacles]];
    return this.refusesBoth(option)
      .map((clause) => [content, ...clause, ...obstacles])
      .filter((clause) => !clause.includes(TRUE));
  }

  refusesWith(option: OptionId, half: number, fewer: number): Literal {
    const { market, solver } = this;
    if (!sharesJob(market, option)) return this.isFullAbove(market.optionContracts[2 * option + half], fewer);
    return -solver.any(this.refusesBoth(option, fewer).map((clause) => -solver.any(clause)));
  }

  /** The negation of `jobWouldKeep`, for a couple that is not wholly at the job, if that had `fewer` positions. */
  private refusesBoth(option: OptionId, fewer = 0): Literal[][] {
    const { market, signed } = this;
    const contracts = [market.optionContracts[2 * option], market.optionContracts[2 * option + 1]];
    const [higher, lower] = [Math.min(...contracts), Math.max(...contracts)];
    if (market.stability === 'bis') {
      const counts = (this.coupleCounts ??= new CoupleCounts(market, this.solver, this.holds, signed));
      const [isFull, lacksOne] = [0, 1].map((spare) => counts.isFullThrough(lower, fewer + spare));
      return [[lacksOne], [isFull, -signed[higher]], [isFull, -signed[lower]]];
    }
    const isWithoutRoom =
      market.stability === 'mm' && prefersContract(market, higher, lower)
        ? [this.isFullAbove(higher, fewer + 1), this.isFullAbove(lower, fewer)]
        : [this.isFullAbove(lower, fewer + 1)];
    // A higher partner who is there already is one of the lower one's rivals.
    return [isWithoutRoom, [this.isFullAbove(lower, fewer), -signed[higher]]];
  }

  /** Dropped options count too: an applicant can block with an option that it will never hold. */
  forbidBlocking(content: ContentApplicants): void {
    const { effective, applicantOfOption } = this.market;
    for (let option = 0; option < effective.length; option++) {
      if (!effective[option] || !content[applicantOfOption[option]]) continue;
      for (const clause of this.noBlocking(option)) this.solver.require(clause);
    }
  }

  /** A literal that must hold if the option blocks. */
  blocks(option: OptionId): Literal {
    const clauses = this.market.effective[option] ? this.noBlocking(option) : [];
    if (clauses.length === 0) return FALSE;
    const blocks = this.solver.variable();
    for (const clause of clauses) this.solver.require([...clause, blocks]);
    return blocks;
  }

  /** After a yes from the solver: each applicant's option. */
  private chosenOptions(): Column<ApplicantId, OptionId> {
    const { holds, market, solver } = this;
    const options = new Int32Array(this.unmatched.length).fill(NONE);
    for (let option = 0; option < holds.length; option++) {
      const isHeld = holds[option] === TRUE || (holds[option] !== FALSE && solver.holds(holds[option]));
      if (isHeld) options[market.applicantOfOption[option]] = option;
    }
    return options;
  }

  /** The literals that say which option, or NONE, each applicant holds. */
  literalsOf(held: Column<ApplicantId, OptionId>): Literal[] {
    const literals: Literal[] = [];
    this.holds.forEach((holds, option) => {
      if (holds === TRUE || holds === FALSE) return;
      const own = held[this.market.applicantOfOption[option]];
      const atLeast = this.holdsAtLeast[option];
      literals.push(own === option ? holds : -holds, own !== NONE && own <= option ? atLeast : -atLeast);
    });
    return literals;
  }

  solution(): Matching {
    return matchingOfOptions(this.market, this.chosenOptions());
  }

  /** Rules out the solver's present solution, and no other. */
  excludeSolution(): void {
    const literal = (option: OptionId, applicant: ApplicantId): Literal =>
      option === NONE ? -this.unmatched[applicant] : -this.holds[option];
    this.solver.require(Array.from(this.chosenOptions(), literal));
  }
}

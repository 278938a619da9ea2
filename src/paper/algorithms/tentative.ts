// The tentative matching and order of entry that the one-by-one proposal algorithms share.
import { Random } from '../../model/lottery/random';
import type { ApplicantId, Column, ContractId, JobId, OptionId, PersonId } from '../../model/market/ids';
import { couplesOf, type Market, type Matching, matchingOfOptions, NONE, singlesOf } from '../../model/market/market';
import { isBlocking } from '../../model/market/stability';

/** An applicant takes an option, and others lose theirs. */
export interface Step {
  readonly option: OptionId;
  readonly displaced: readonly ApplicantId[];
}

/** A matching that proposal algorithms change one applicant at a time. */
export class Tentative {
  /** Each applicant's option, or NONE. */
  readonly heldOption: Column<ApplicantId, OptionId>;
  readonly heldContract: Column<PersonId, ContractId>;
  readonly rivalHolders: Column<ContractId>;
  /** Told of each job that someone leaves without being displaced from it. */
  onVacated: (job: JobId) => void = () => undefined;

  constructor(readonly market: Market) {
    this.heldOption = new Int32Array(market.applicantNames.length).fill(NONE);
    this.heldContract = new Int32Array(market.personNames.length).fill(NONE);
    this.rivalHolders = new Int32Array(market.contractPerson.length);
  }

  get matching(): Matching {
    return matchingOfOptions(this.market, this.heldOption);
  }

  blocks(option: OptionId): boolean {
    return isBlocking(this, option);
  }

  /** Gives an applicant a blocking option. Whoever no longer fits leaves, and takes their partner along. */
  take(option: OptionId): Step {
    const { market } = this;
    const applicant = market.applicantOfOption[option];
    this.withdraw(applicant, []);
    this.heldOption[applicant] = option;
    const contracts = this.contractsOf(option);
    for (const contract of contracts) this.sign(contract, 1);
    const losing = [...new Set(contracts.map((contract) => market.jobOfContract[contract]))].flatMap((job) =>
      this.surplus(job),
    );
    const displaced = [...new Set(losing.map((contract) => market.applicantOfPerson[market.contractPerson[contract]]))];
    for (const each of displaced) this.withdraw(each, losing);
    return { option, displaced };
  }

  private contractsOf(option: OptionId): ContractId[] {
    const { optionContracts } = this.market;
    return option === NONE
      ? []
      : [optionContracts[2 * option], optionContracts[2 * option + 1]].filter((each) => each !== NONE);
  }

  private withdraw(applicant: ApplicantId, losing: readonly ContractId[]): void {
    for (const contract of this.contractsOf(this.heldOption[applicant])) {
      this.sign(contract, -1);
      if (!losing.includes(contract)) this.onVacated(this.market.jobOfContract[contract]);
    }
    this.heldOption[applicant] = NONE;
  }

  private sign(contract: ContractId, change: 1 | -1): void {
    const { contractPerson, contractStart, jobOfContract } = this.market;
    this.heldContract[contractPerson[contract]] = change === 1 ? contract : NONE;
    const end = contractStart[jobOfContract[contract] + 1];
    for (let worse = contract + 1; worse < end; worse++) this.rivalHolders[worse] += change;
  }

  private surplus(job: JobId): ContractId[] {
    const { contractPerson, contractStart, positions } = this.market;
    const surplus: ContractId[] = [];
    for (
      let contract = contractStart[job + 1] - 1;
      contract >= contractStart[job] && this.rivalHolders[contract] >= positions[job];
      contract--
    ) {
      if (this.heldContract[contractPerson[contract]] === contract) surplus.push(contract);
    }
    return surplus;
  }
}

/** Singles, then couples: each in the order of declaration or, with a seed, in a random one. */
export function entryOrder(market: Market, seed?: number): [singles: ApplicantId[], couples: ApplicantId[]] {
  const random = seed === undefined ? undefined : new Random(seed);
  const ordered = (applicants: ApplicantId[]): ApplicantId[] => random?.shuffle(applicants) ?? applicants;
  return [ordered(singlesOf(market)), ordered(couplesOf(market))];
}

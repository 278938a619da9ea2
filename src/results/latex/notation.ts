// Lists, contracts and matchings in the paper's notation, for math mode.
import type { ApplicantId, ContractId, JobId, OptionId, PersonId } from '../../model/market/ids';
import {
  applicantsOf,
  contractsOf,
  halvesOf,
  membersOf,
  NONE,
  type Market,
  type Matching,
} from '../../model/market/market';
import { contractRank, optionRank } from '../../model/market/ranks';
import { latexName } from './names';

/** The line's end keeps the source readable, and TeX's lines within its buffer. */
const COMMA = ',\\allowbreak ';
const ITEMS_A_LINE = 6;

export function setOf(items: readonly string[]): string {
  if (items.length === 0) return '\\emptyset';
  const separator = (at: number): string => (at === 0 ? '' : at % ITEMS_A_LINE === 0 ? `${COMMA.trim()}\n    ` : COMMA);
  return `\\{${items.map((item, at) => separator(at) + item).join('')}\\}`;
}

function pairOf(items: readonly string[]): string {
  const isLong = items.join().includes('\\text');
  return items.length === 1 ? items[0] : `(${items.join(isLong ? COMMA : ', ')})`;
}

export function jobSymbol({ jobNames }: Market, job: JobId): string {
  return job === NONE ? '\\phi' : latexName(jobNames[job]);
}

export function personSymbol({ personNames }: Market, person: PersonId): string {
  return latexName(personNames[person]);
}

export function applicantSymbol({ applicantNames }: Market, applicant: ApplicantId): string {
  return latexName(applicantNames[applicant]);
}

export function membersSymbol(market: Market, applicant: ApplicantId): string {
  return pairOf(membersOf(market, applicant).map((person) => personSymbol(market, person)));
}

export function heldSymbol(market: Market, matching: Matching, applicant: ApplicantId): string {
  return pairOf(membersOf(market, applicant).map((person) => jobSymbol(market, matching[person])));
}

export function optionSymbol(market: Market, option: OptionId): string {
  return pairOf(halvesOf(market, option).map(({ job }) => jobSymbol(market, job)));
}

/** Equals are joined by ∼. */
function tiersOf(
  entries: readonly number[],
  symbol: (entry: number) => string,
  rank: (entry: number) => number,
): string[] {
  const tiers: string[][] = [];
  entries.forEach((entry, at) => {
    if (at === 0 || rank(entry) !== rank(entries[at - 1])) tiers.push([]);
    tiers[tiers.length - 1].push(symbol(entry));
  });
  return tiers.map((tier) => tier.join(tier.length > ITEMS_A_LINE ? ' \\sim\n    ' : ' \\sim '));
}

/** With `mayGetNothing`, it ends in φ, as the paper's lists do until their applicant holds something. */
export function optionsSet(
  market: Market,
  applicant: ApplicantId,
  options: readonly OptionId[],
  mayGetNothing = true,
): string {
  const tiers = tiersOf(
    options,
    (option) => optionSymbol(market, option),
    (option) => optionRank(market, option),
  );
  const nothing = pairOf(membersOf(market, applicant).map(() => '\\phi'));
  return setOf(mayGetNothing ? [...tiers, nothing] : tiers);
}

export function jobListSet(market: Market, job: JobId): string {
  const tiers = tiersOf(
    contractsOf(market, job),
    (contract) => personSymbol(market, market.contractPerson[contract]),
    (contract) => contractRank(market, contract),
  );
  return setOf([...tiers, '\\phi']);
}

/** The paper sorts offers by person, and what is chosen by job. */
export function contractsSet(market: Market, contracts: readonly ContractId[], by: 'person' | 'job'): string {
  const { contractPerson, jobOfContract } = market;
  const sorted = contracts.toSorted(
    (one, other) => (by === 'person' ? contractPerson[one] - contractPerson[other] : 0) || one - other,
  );
  return setOf(
    sorted.map((each) => pairOf([personSymbol(market, contractPerson[each]), jobSymbol(market, jobOfContract[each])])),
  );
}

/** `μ(c1) = (h1, h2)` for each applicant. */
export function matchingEquations(market: Market, matching: Matching, mu = '\\mu'): string[] {
  return applicantsOf(market).map(
    (each) => `${mu}(${applicantSymbol(market, each)}) = ${heldSymbol(market, matching, each)}`,
  );
}

/** Formulas as one sentence, which a line may break between. */
export function sentenceOf(formulas: readonly string[]): string {
  return `${formulas.map((formula) => `$${formula}$`).join(',\n  ')}.`;
}

import { applicantsOf, isCouple, type Market, type Matching, matchingOfOptions, NONE } from '../market/market';

/** What each applicant may still get. */
export interface Domain {
  /** By option. */
  readonly live: Uint8Array;
  /** By applicant. */
  readonly mayBeUnmatched: Uint8Array;
}

/** By applicant: 1 if it must not block. Singles never may; that is semi-stability. */
export type Content = Uint8Array;

export function contentCouples(market: Market, couples: Iterable<number>): Content {
  const content = everyoneContent(market).map((_, applicant) => Number(!isCouple(market, applicant)));
  for (const couple of couples) content[couple] = 1;
  return content;
}

export function everyoneContent(market: Market): Content {
  return new Uint8Array(market.applicantNames.length).fill(1);
}

/** The options that an individually rational matching can give. */
export function rationalOptions(market: Market): Uint8Array {
  const { optionJobs, optionStart } = market;
  const rational = market.effective.slice();
  // By half and job: the last couple to rank that job alone.
  const rankedAloneBy = [0, 1].map(() => new Int32Array(market.jobNames.length).fill(NONE));
  for (let couple = 0; couple < market.applicantNames.length; couple++) {
    if (!isCouple(market, couple)) continue;
    for (let option = optionStart[couple]; option < optionStart[couple + 1]; option++) {
      const [first, second] = [optionJobs[2 * option], optionJobs[2 * option + 1]];
      if (second === NONE) rankedAloneBy[0][first] = couple;
      else if (first === NONE) rankedAloneBy[1][second] = couple;
      else if (rankedAloneBy[0][first] === couple || rankedAloneBy[1][second] === couple) rational[option] = 0;
    }
  }
  return rational;
}

/** NONE if the applicant may be unmatched, and otherwise its last live option, if it has one. */
export function worstValue(
  { optionStart }: Market,
  { live, mayBeUnmatched }: Domain,
  applicant: number,
): number | undefined {
  if (mayBeUnmatched[applicant]) return NONE;
  for (let option = optionStart[applicant + 1] - 1; option >= optionStart[applicant]; option--)
    if (live[option]) return option;
  return undefined;
}

export function undecidedApplicants(market: Market, domain: Domain): number[] {
  const hasChoice = (applicant: number): boolean => {
    const worst = worstValue(market, domain, applicant);
    const end = worst === NONE ? market.optionStart[applicant + 1] : (worst ?? 0);
    for (let option = market.optionStart[applicant]; option < end; option++) if (domain.live[option]) return true;
    return false;
  };
  return applicantsOf(market).filter(hasChoice);
}

/** Everyone's worst remaining value. No job is overfull, because each such option is safe. */
export function worstMatching(market: Market, domain: Domain): Matching {
  const options = applicantsOf(market).map((applicant) => worstValue(market, domain, applicant) ?? NONE);
  return matchingOfOptions(market, options);
}

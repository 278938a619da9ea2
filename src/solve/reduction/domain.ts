// What each applicant may still get during a search, and who must not block.
import type { ApplicantId, Flags, OptionId } from '../../model/market/ids';
import { applicantsOf, isCouple, matchingOfOptions, NONE, type Market, type Matching } from '../../model/market/market';

/** What each applicant may still get. */
export interface Domain {
  /** By option. */
  readonly live: Flags<OptionId>;
  /** By applicant. */
  readonly mayBeUnmatched: Flags<ApplicantId>;
}

/** By applicant: 1 if it must not block. Singles never may; that is semi-stability. */
export type ContentApplicants = Flags<ApplicantId>;

export function contentCouples(market: Market, couples: Iterable<ApplicantId>): ContentApplicants {
  const content = everyoneContent(market).map((_, applicant) => Number(!isCouple(market, applicant)));
  for (const couple of couples) content[couple] = 1;
  return content;
}

export function everyoneContent(market: Market): ContentApplicants {
  return new Uint8Array(market.applicantNames.length).fill(1);
}

/** NONE if the applicant may be unmatched, and otherwise its last live option, if it has one. */
export function worstValue(
  { optionStart }: Market,
  { live, mayBeUnmatched }: Domain,
  applicant: ApplicantId,
): OptionId | undefined {
  if (mayBeUnmatched[applicant]) return NONE;
  for (let option = optionStart[applicant + 1] - 1; option >= optionStart[applicant]; option--)
    if (live[option]) return option;
  return undefined;
}

export function undecidedApplicants(market: Market, domain: Domain): ApplicantId[] {
  const hasChoice = (applicant: ApplicantId): boolean => {
    const worst = worstValue(market, domain, applicant);
    const end = worst === NONE ? market.optionStart[applicant + 1] : (worst ?? 0);
    for (let option = market.optionStart[applicant]; option < end; option++) if (domain.live[option]) return true;
    return false;
  };
  return applicantsOf(market).filter(hasChoice);
}

/** Everyone's worst remaining value. In a strict market each such option is safe; with ties a job may be overfull. */
export function worstMatching(market: Market, domain: Domain): Matching {
  const options = applicantsOf(market).map((applicant) => worstValue(market, domain, applicant) ?? NONE);
  return matchingOfOptions(market, options);
}

// The steps that all exact searches share: reduce, encode, solve and verify.
import type { ApplicantId } from '../../model/market/ids';
import type { Market, Matching } from '../../model/market/market';
import { judge, type Judgement, vacanciesOf } from '../../model/market/stability';
import {
  type ContentApplicants,
  type Domain,
  everyoneContent,
  undecidedApplicants,
  worstMatching,
} from '../reduction/domain';
import { reduce } from '../reduction/reduce';
import { Encoding } from './encoding';
import { type Budget, checkDeadline, OutOfBudget, withSolver } from './solver';

/** Runs `search` on the matchings of a domain that no `content` applicant blocks. */
export function withEncoding<T>(
  market: Market,
  domain: Domain,
  content: ContentApplicants,
  budget: Budget,
  search: (encoding: Encoding) => T,
): Promise<T> {
  return withSolver(budget, (solver) => {
    const encoding = new Encoding(market, domain, solver);
    encoding.forbidBlocking(content);
    return search(encoding);
  });
}

function isContented(judgement: Judgement, content: ContentApplicants): boolean {
  const { market, breaches, blocking } = judgement;
  const fits = market.positions.every((_, job) => vacanciesOf(judgement, job) >= 0);
  return fits && breaches.length === 0 && blocking.every((option) => !content[market.applicantOfOption[option]]);
}

/** Puts a matching from the solver through the plain stability check. */
export function verified(market: Market, matching: Matching, content: ContentApplicants): Judgement {
  const judgement = judge(market, matching);
  if (isContented(judgement, content)) return judgement;
  throw new Error("the solver's matching failed the stability check");
}

export interface Reduced {
  readonly domain: Domain;
  readonly undecided: number;
  /** The applicants' worst remaining matching, if it happens to qualify. With no one undecided, no other can. */
  readonly atHand?: Judgement;
}

export function reduced(market: Market, content: ContentApplicants, budget: Budget): Reduced {
  checkDeadline(budget);
  const domain = reduce(market, content);
  const worst = judge(market, worstMatching(market, domain));
  const atHand = isContented(worst, content) ? worst : undefined;
  return { domain, undecided: undecidedApplicants(market, domain).length, atHand };
}

/** A matching that no `content` applicant blocks, or nothing if there is provably none. */
export async function findContented(
  market: Market,
  content: ContentApplicants,
  budget: Budget,
  { domain, undecided, atHand } = reduced(market, content, budget),
): Promise<Judgement | undefined> {
  if (atHand || undecided === 0) return atHand;
  return withEncoding(market, domain, content, budget, (encoding) =>
    encoding.solver.solve() ? verified(market, encoding.solution(), content) : undefined,
  );
}

/** Whether the attempt ran to its end. */
export async function withinBudget(attempt: () => Promise<unknown>): Promise<boolean> {
  try {
    await attempt();
    return true;
  } catch (error) {
    if (error instanceof OutOfBudget) return false;
    throw error;
  }
}

export function blockingApplicants({ market, blocking }: Judgement): ApplicantId[] {
  return [...new Set(blocking.map((option) => market.applicantOfOption[option]))];
}

/** Nothing if the deadline comes first. */
export async function hasStable(market: Market, deadline: number): Promise<boolean | undefined> {
  let exists: boolean | undefined;
  await withinBudget(
    async () => (exists = Boolean(await findContented(market, everyoneContent(market), { deadline }))),
  );
  return exists;
}

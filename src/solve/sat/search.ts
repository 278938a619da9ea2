// The steps that all exact searches share: reduce, encode, solve and verify.
import { areFixedTooMany, freeMarket } from '../../model/market/fixed';
import type { ApplicantId } from '../../model/market/ids';
import type { Market, Matching } from '../../model/market/market';
import { judge, vacanciesOf, type Judgement } from '../../model/market/stability';
import { spend, withinBudget, type Budget } from '../budget';
import {
  everyoneContent,
  undecidedApplicants,
  worstMatching,
  type ContentApplicants,
  type Domain,
} from '../reduction/domain';
import { reduce } from '../reduction/reduce';
import { Encoding } from './encoding';
import { openSolver, type Solver } from './solver';

/** The matchings of a domain that no `content` applicant blocks. */
export function encode(market: Market, domain: Domain, content: ContentApplicants, solver: Solver): Encoding {
  const encoding = new Encoding(market, domain, solver);
  encoding.forbidBlocking(content);
  return encoding;
}

/** Runs `search` on a new solver, which is freed afterwards. */
export async function withEncoding<T>(
  market: Market,
  domain: Domain,
  content: ContentApplicants,
  budget: Budget,
  search: (encoding: Encoding) => T,
): Promise<T> {
  const solver = await openSolver(budget);
  try {
    return solver.guarded(() => search(encode(market, domain, content, solver)));
  } finally {
    solver.dispose();
  }
}

function isContented(judgement: Judgement, content: ContentApplicants): boolean {
  const { market, breaches, blocking } = judgement;
  const fits = market.positions.every((_, job) => vacanciesOf(judgement, job) >= 0);
  return (
    fits &&
    judgement.verdict !== 'against-rules' &&
    breaches.length === 0 &&
    blocking.every((option) => !content[market.applicantOfOption[option]])
  );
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
  /** The options that the undecided applicants have left. */
  readonly openOptions: number;
  /** The applicants' worst remaining matching, if it happens to qualify. With no one undecided, no other can. */
  readonly atHand?: Judgement;
}

export function reduced(market: Market, content: ContentApplicants, budget: Budget): Reduced {
  spend(budget, market.effective.length / 4);
  const domain = reduce(market, content);
  const worst = judge(market, worstMatching(market, domain));
  const atHand = isContented(worst, content) ? worst : undefined;
  const undecided = undecidedApplicants(market, domain).length;
  const openOptions = domain.live.reduce((sum, live) => sum + live, undecided - market.applicantNames.length);
  return { domain, undecided, openOptions, atHand };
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

export function blockingApplicants({ market, blocking }: Judgement): ApplicantId[] {
  return [...new Set(blocking.map((option) => market.applicantOfOption[option]))];
}

/** Nothing if the deadline comes first. */
export async function hasStable(market: Market, deadline: number): Promise<boolean | undefined> {
  let exists: boolean | undefined;
  await withinBudget(
    async () =>
      (exists =
        !areFixedTooMany(market) &&
        Boolean(await findContented(freeMarket(market), everyoneContent(market), { deadline }))),
  );
  return exists;
}

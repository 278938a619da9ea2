// A market with the rules that a command's options add: a last resort, and the places of an earlier round.
import type { EarlierResult } from '../market/earlier';
import { membersOf, withStability, type Market } from '../market/market';
import { count, listed } from '../words/english';
import { spell } from '../words/names';
import type { ApplicantDraft, MarketDraft } from './draft';
import { loadDraft, type LoadedMarket } from './loaded-market';
import { toShortDraft } from './short-draft';

export const LAST_RESORTS = ['applicants', 'jobs', 'both'] as const;
export type LastResort = (typeof LAST_RESORTS)[number];

const WHOSE = { applicants: "single's", jobs: "job's", both: "single's and each job's" };
const MOST_NAMED = 5;

/** People and jobs keep their ids, so the matchings still fit. */
function redrafted(loaded: LoadedMarket, draft: MarketDraft, note: string): LoadedMarket {
  const market = withStability(loadDraft(draft, loaded.locate).market, loaded.market.stability);
  return { ...loaded, market, notes: [...(loaded.notes ?? []), note] };
}

/** Where a group ranks for a job, it is the group's list that ends in `*`. */
export function withLastResort(loaded: LoadedMarket, side: LastResort): LoadedMarket {
  const { jobs, groups, applicants, ...rest } = toShortDraft({ ...loaded, matchings: [] });
  const opened = <List extends object>(list: List, its: LastResort): List =>
    side === its || side === 'both' ? { ...list, open: true } : list;
  const draft = {
    ...rest,
    jobs: jobs.map((job) => opened(job, 'jobs')),
    groups: groups?.map((group) => ({ ...group, list: group.list && opened(group.list, 'jobs') })),
    applicants: applicants.map((applicant) => (applicant.members ? applicant : opened(applicant, 'applicants'))),
  };
  return redrafted(loaded, draft, `As a last resort, each ${WHOSE[side]} list ends in *.`);
}

/** Fixes everyone whom the result places. `remark` is told of those whose place cannot be kept. */
export function withFixedPlaces(
  loaded: LoadedMarket,
  earlier: EarlierResult,
  remark: (sentence: string) => void,
): LoadedMarket {
  const { market } = loaded;
  const draft = toShortDraft({ market, matchings: [] });
  const [withoutJob, elsewhere]: string[][] = [[], []];
  let placed = 0;
  const applicants = draft.applicants.map((applicant, index): ApplicantDraft => {
    const jobs = earlierJobs(market, earlier, index);
    if (jobs.every((job) => job === null)) return applicant;
    const isOverruled =
      applicant.fixed !== undefined && [applicant.fixed].flat().some((job, half) => job !== jobs[half]);
    if (isOverruled || jobs.includes(undefined)) {
      (isOverruled ? elsewhere : withoutJob).push(spell(applicant.name));
      return applicant;
    }
    const [first = null, second = null] = jobs;
    placed += jobs.filter(Boolean).length;
    return applicant.members
      ? { ...applicant, fixed: [first, second] as const }
      : { ...applicant, fixed: first as string };
  });
  if (withoutJob.length > 0) remark(`Not fixed, since their earlier job has gone: ${listed(withoutJob, MOST_NAMED)}.`);
  if (elsewhere.length > 0)
    remark(`The market fixes these elsewhere, and that holds: ${listed(elsewhere, MOST_NAMED)}.`);
  const note = `${count(placed, 'person is', 'people are')} fixed where an earlier result placed them.`;
  return redrafted(loaded, { ...draft, applicants }, note);
}

/** `undefined` for a job that has gone. */
function earlierJobs(market: Market, { jobs }: EarlierResult, applicant: number): (string | null | undefined)[] {
  return membersOf(market, applicant).map((person) => (jobs[person] < 0 ? null : market.jobNames.at(jobs[person])));
}

// Finds who gains and who loses between two matchings.
import { NEWCOMER, type EarlierResult } from './earlier';
import type { ApplicantId, JobId, PersonId } from './ids';
import { membersOf, NONE, optionsOf, type Market } from './market';
import { optionRank, unmatchedRank } from './ranks';
import type { Judgement } from './stability';
import { unlistedStanding } from './standing';

/** An applicant whose jobs differ between two matchings. */
export interface Move {
  /** In the later matching's market. */
  readonly applicant: ApplicantId;
  readonly from: readonly (string | null)[];
  readonly to: readonly (string | null)[];
  /** By the applicant's list in the later market; `moves` when the two are equally good, or neither is on it. */
  readonly effect: 'gains' | 'loses' | 'moves';
  /** The applicant had a place that is not on that list. */
  readonly wasUnlisted: boolean;
}

type Placed = Pick<Judgement, 'market' | 'matching'>;

/** Who gains and who loses. People are followed by name, so the markets may be two versions of one file. */
export function movesBetween(before: Placed, after: Placed): Move[] {
  const { market } = after;
  const earlierPerson =
    before.market === market ? undefined : new Map(before.market.personNames.map((name, person) => [name, person]));
  return movesFrom(after, (person) =>
    nameOf(
      before.market,
      before.matching[earlierPerson ? (earlierPerson.get(market.personNames[person]) ?? NONE) : person] ?? NONE,
    ),
  );
}

/** Newcomers do not move. */
export function movesSince({ jobs, goneJobs }: EarlierResult, after: Placed): Move[] {
  const jobNames = [...after.market.jobNames, ...goneJobs];
  return movesFrom(after, (person) => (jobs[person] === NEWCOMER ? undefined : nameOf({ jobNames }, jobs[person])));
}

function nameOf({ jobNames }: Pick<Market, 'jobNames'>, job: JobId): string | null {
  return job === NONE ? null : jobNames[job];
}

function movesFrom(after: Placed, earlierJob: (person: PersonId) => string | null | undefined): Move[] {
  const { market } = after;
  const movers = market.applicantOfPerson.filter((_, person) => {
    const earlier = earlierJob(person);
    return earlier !== undefined && earlier !== nameOf(market, after.matching[person]);
  });
  return [...new Set(movers)].map((applicant): Move => {
    const members = membersOf(market, applicant);
    const from = members.map((person) => earlierJob(person) ?? null);
    const to = members.map((person) => nameOf(market, after.matching[person]));

    const options = optionsOf(market, applicant);
    const unmatched = unmatchedRank(market, applicant);
    const standing = (jobs: readonly (string | null)[]): number => {
      if (jobs.every((job) => job === null)) return unmatched;
      const listed = options.find((option) =>
        jobs.every((job, half) => job === nameOf(market, market.optionJobs[2 * option + half])),
      );
      if (listed !== undefined) return optionRank(market, listed);
      const job = market.jobNames.indexOf(jobs[0] as string);
      return (job === NONE ? undefined : unlistedStanding(market, applicant, job)?.rank) ?? unmatched + 1;
    };
    const rise = standing(from) - standing(to);
    const effect = rise > 0 ? 'gains' : rise < 0 ? 'loses' : 'moves';
    return { applicant, from, to, effect, wasUnlisted: standing(from) > unmatched };
  });
}

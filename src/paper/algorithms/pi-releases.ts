// Chooses the job that the PI-Algorithm's stage two releases next.
import TinyQueue from 'tinyqueue';
import type { Random } from '../../model/lottery/random';
import { groupIndices } from '../../model/market/groups';
import type { Column, Groups, JobId, OptionId } from '../../model/market/ids';
import { isCouple, NONE, range, type Market } from '../../model/market/market';
import type { PiRounds } from './pi-rounds';

/**
 * Finds the singles that block once rounds have settled. A job's holders are then all better than any single who
 * still wants it, so a single blocks exactly when a job that it wants has a vacancy.
 */
export class BlockingSingles {
  private readonly options: Groups<JobId, OptionId>;
  private readonly next: Column<JobId>;

  constructor(private readonly rounds: PiRounds) {
    this.options = groupIndices(jobsOfSinglesOptions(rounds.market), rounds.market.jobNames.length);
    this.next = this.options.start.slice();
  }

  /** The first declared single's option that blocks with this job, or NONE. */
  firstAt(job: JobId): OptionId {
    if (!this.rounds.hasVacancy(job)) return NONE;
    const { start, items } = this.options;
    // An option that is no longer wanted is never wanted again.
    while (this.next[job] < start[job + 1] && !this.rounds.isWanted(items[this.next[job]])) this.next[job]++;
    return this.next[job] < start[job + 1] ? items[this.next[job]] : NONE;
  }
}

function jobsOfSinglesOptions(market: Market): Column<OptionId, JobId> {
  const jobs = new Int32Array(market.effective.length).fill(NONE);
  for (let option = 0; option < jobs.length; option++) {
    if (!isCouple(market, market.applicantOfOption[option])) jobs[option] = market.optionJobs[2 * option];
  }
  return jobs;
}

/** The next job to release, or NONE when no single blocks. */
export type NextRelease = () => JobId;

/** The first blocking single's best blocking job: options are numbered so that this is the lowest blocking option. */
export function releaseInOrder(rounds: PiRounds): NextRelease {
  const singles = new BlockingSingles(rounds);
  const queue = new TinyQueue<OptionId>();
  const changed = new Set(range(0, rounds.market.jobNames.length));
  rounds.onVacated = (job): void => void changed.add(job);
  const enqueue = (job: JobId): void => {
    const option = singles.firstAt(job);
    if (option !== NONE) queue.push(option);
  };
  return () => {
    changed.forEach(enqueue);
    changed.clear();
    for (let option = queue.pop(); option !== undefined; option = queue.pop()) {
      const job = rounds.market.optionJobs[2 * option];
      if (singles.firstAt(job) === option) {
        changed.add(job);
        return job;
      }
      enqueue(job);
    }
    return NONE;
  };
}

/** Any job with which a single blocks, each as likely as the next. */
export function releaseAtRandom(rounds: PiRounds, random: Random): NextRelease {
  const singles = new BlockingSingles(rounds);
  const candidates = range(0, rounds.market.jobNames.length);
  const isCandidate = new Uint8Array(candidates.length).fill(1);
  rounds.onVacated = (job): void => {
    if (!isCandidate[job]) candidates.push(job);
    isCandidate[job] = 1;
  };
  return () => {
    while (candidates.length > 0) {
      const index = random.below(candidates.length);
      const job = candidates[index];
      if (singles.firstAt(job) !== NONE) return job;
      isCandidate[job] = 0;
      candidates[index] = candidates[candidates.length - 1];
      candidates.pop();
    }
    return NONE;
  };
}

// A domain as a network: each person flows through a job, or past them all, to one sink.
import type { Column, JobId, OptionId, PersonId } from '../../model/market/ids';
import { emptyMatching, NONE, type Market, type Matching } from '../../model/market/market';
import type { Criterion } from '../goals/criterion';
import type { Domain } from '../reduction/domain';
import { Network } from './network';

/** A person has an edge for each live option, and a last one for being unmatched. The jobs' edges follow. */
export class Placements {
  readonly edgeStart: Column<PersonId>;
  readonly optionOfEdge: Column<number, OptionId>;
  private readonly tails: Int32Array;

  constructor(
    readonly market: Market,
    readonly domain: Domain,
  ) {
    const { applicantOfPerson, optionStart, optionJobs, memberStart } = market;
    const people = applicantOfPerson.length;
    const sink = people + market.positions.length;
    const [options, tails]: number[][] = [[], []];
    this.edgeStart = new Int32Array(people + 1);
    for (let person = 0; person < people; person++) {
      const applicant = applicantOfPerson[person];
      for (let option = optionStart[applicant]; option < optionStart[applicant + 1]; option++) {
        if (!domain.live[option]) continue;
        const job = optionJobs[2 * option + person - memberStart[applicant]];
        options.push(option);
        tails.push(person, job === NONE ? sink : people + job);
      }
      this.edgeStart[person + 1] = options.push(NONE);
      tails.push(person, sink);
    }
    for (let job = people; job < sink; job++) tails.push(job, sink);
    this.optionOfEdge = new Int32Array(options);
    this.tails = new Int32Array(tails);
  }

  newNetwork(): Network {
    const people = this.market.personNames.length;
    const supplies = new Int32Array(people + this.market.positions.length + 1).fill(1, 0, people);
    supplies[supplies.length - 1] = -people;
    return new Network(this.tails, supplies);
  }

  unmatchedEdge(person: PersonId): number {
    return this.edgeStart[person + 1] - 1;
  }

  jobEdge(job: JobId): number {
    return this.optionOfEdge.length + job;
  }

  /** By edge. Those of the jobs cost nothing. */
  costs({ share }: Criterion): Float64Array {
    const costs = new Float64Array(this.tails.length / 2);
    this.optionOfEdge.forEach((option, edge) => (costs[edge] = share(this.tails[2 * edge], option)));
    return costs;
  }

  /** No job is overfull in it, but partners may have halves of different options. */
  matchingOf(network: Network): Matching {
    const matching = emptyMatching(this.market);
    for (let edge = 0; edge < this.optionOfEdge.length; edge++) {
      const job = this.tails[2 * edge + 1] - matching.length;
      if (network.flow(edge) > 0 && job < this.market.positions.length) matching[this.tails[2 * edge]] = job;
    }
    return matching;
  }
}

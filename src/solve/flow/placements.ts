import type { Column, GroupId, JobId, OptionId, PersonId } from '../../model/market/ids';
import { groupSize, hardMinimum, jobSize, limitsOf, type Size } from '../../model/market/limits';
import { emptyMatching, NONE, type Market, type Matching } from '../../model/market/market';
import type { Rules } from '../../model/market/rule-columns';
import { jobsOfGroup } from '../../model/market/rules';
import type { Criterion } from '../goals/criterion';
import type { Domain } from '../reduction/domain';
import { Network } from './network';

// A domain as a network: each person flows through a job and its groups, or past them all, to one sink.

/** A part of a job's or a group's positions, as an edge toward the sink. */
export interface Outlet {
  readonly capacity: number;
  /** It must be full. */
  readonly isOwed: boolean;
  /** Of a job that has an edge for each position: the job, and its size once this one is filled. */
  readonly position?: readonly [JobId, number];
}

/** The sizes between which each job and group must stay. */
export interface Sizes {
  readonly ofJob: (job: JobId) => readonly [least: number, most: number];
  readonly ofGroup: (group: GroupId) => readonly [least: number, most: number];
}

/** What the rules demand of every matching, whichever jobs close. */
export function allowedSizes(market: Market): Sizes {
  const bounds = (size: Size): [number, number] => [
    hardMinimum(size),
    Math.min(size.positions, market.personNames.length),
  ];
  return {
    ofJob: (job) => [hardMinimum(jobSize(market, job)), market.positions[job]],
    ofGroup: (group) => bounds(groupSize(market.rules as Rules, group)),
  };
}

/** Groups as a forest, the largest first. One that only partly overlaps another is left out, which a bound can bear. */
function nested(market: Market): { groups: GroupId[]; parents: number[]; parentOfJob: Int32Array } {
  const limits = limitsOf(market);
  const nesting = {
    groups: [] as GroupId[],
    parents: [] as number[],
    parentOfJob: new Int32Array(market.jobNames.length).fill(NONE),
  };
  const members = limits?.groups.map((group) => ({ group, jobs: jobsOfGroup(limits.rules, group) })) ?? [];
  for (const { group, jobs } of members.sort((one, other) => other.jobs.length - one.jobs.length)) {
    const parent = nesting.parentOfJob[jobs[0]] ?? NONE;
    if (jobs.some((job) => nesting.parentOfJob[job] !== parent)) continue;
    for (const job of jobs) nesting.parentOfJob[job] = nesting.groups.length;
    nesting.groups.push(group);
    nesting.parents.push(parent);
  }
  return nesting;
}

/** A person has an edge for each live option, and a last one for being unmatched. The outlets follow, the jobs' first. */
export class Placements {
  readonly edgeStart: Column<PersonId>;
  readonly optionOfEdge: Column<number, OptionId>;
  readonly outlets: Outlet[] = [];
  private readonly tails: Int32Array;
  private readonly nodes: number;

  /** With `countsSizes`, each position of a job has an edge of its own. */
  constructor(
    readonly market: Market,
    readonly domain: Domain,
    sizes = allowedSizes(market),
    countsSizes = false,
  ) {
    const { applicantOfPerson, optionStart, optionJobs, memberStart, contractStart } = market;
    const { groups, parents, parentOfJob } = nested(market);
    const people = applicantOfPerson.length;
    const firstGroup = people + market.positions.length;
    const sink = firstGroup + groups.length;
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
    const add = (node: number, parent: number, outlet: Outlet): void => {
      tails.push(node, parent === NONE ? sink : firstGroup + parent);
      this.outlets.push(outlet);
    };
    const addBetween = (node: number, parent: number, [least, most]: readonly [number, number]): void => {
      if (least > 0) add(node, parent, { capacity: least, isOwed: true });
      add(node, parent, { capacity: Math.max(0, most - least), isOwed: false });
    };
    parentOfJob.forEach((parent, job) => {
      const [least, most] = sizes.ofJob(job);
      if (!countsSizes) return addBetween(people + job, parent, [least, most]);
      for (let size = 1; size <= Math.max(least, Math.min(most, contractStart[job + 1] - contractStart[job])); size++)
        add(people + job, parent, { capacity: 1, isOwed: size <= least, position: [job, size] });
    });
    groups.forEach((group, at) => addBetween(firstGroup + at, parents[at], sizes.ofGroup(group)));
    this.optionOfEdge = new Int32Array(options);
    this.tails = new Int32Array(tails);
    this.nodes = sink + 1;
  }

  newNetwork(): Network {
    const people = this.market.personNames.length;
    const supplies = new Int32Array(this.nodes).fill(1, 0, people);
    supplies[supplies.length - 1] = -people;
    return new Network(this.tails, supplies);
  }

  unmatchedEdge(person: PersonId): number {
    return this.edgeStart[person + 1] - 1;
  }

  /** Without minimums and without counting sizes, a job's one outlet has the job's own number. */
  outletEdge(outlet: number): number {
    return this.optionOfEdge.length + outlet;
  }

  /** By edge. */
  costs({ share, growth }: Criterion): Float64Array {
    const costs = new Float64Array(this.tails.length / 2);
    this.optionOfEdge.forEach((option, edge) => (costs[edge] = share(this.tails[2 * edge], option)));
    if (growth)
      this.outlets.forEach(({ position }, at) => (costs[this.outletEdge(at)] = position ? growth(...position) : 0));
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

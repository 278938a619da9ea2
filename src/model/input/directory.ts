// Finds the id of a name, and reports names that are not declared.
import type { ApplicantId, JobId, PersonId } from '../market/ids';
import { isCouple, type MarketLists, NONE } from '../market/market';
import { listed } from '../words/english';
import { spell } from '../words/names';
import type { Spot } from './draft';
import type { Findings } from './findings';
import { suggestion } from './suggest';

type Names = Pick<MarketLists, 'jobNames' | 'personNames' | 'applicantNames' | 'memberStart'>;

/** Each suggestion scans a namespace, so a file full of unknown names gets only this many comparisons. */
const COMPARISON_BUDGET = 500_000;

/** Looks names up. Of two declarations with one name, the first counts. */
export class Directory {
  readonly jobs = new Map<string, JobId>();
  readonly people = new Map<string, PersonId>();
  /** Couples' names, with their ids as applicants. */
  readonly couples = new Map<string, ApplicantId>();
  private comparisons = 0;

  constructor(private readonly names: Names) {
    for (let job = names.jobNames.length - 1; job >= 0; job--) this.jobs.set(names.jobNames[job], job);
    for (let person = names.personNames.length - 1; person >= 0; person--) {
      this.people.set(names.personNames[person], person);
    }
    for (let applicant = names.applicantNames.length - 1; applicant >= 0; applicant--) {
      if (isCouple(names, applicant)) this.couples.set(names.applicantNames[applicant], applicant);
    }
  }

  get hasDuplicates(): boolean {
    const { jobNames, personNames, applicantNames } = this.names;
    return (
      this.jobs.size < jobNames.length ||
      this.people.size < personNames.length ||
      this.couples.size < personNames.length - applicantNames.length ||
      [...this.couples.keys()].some((name) => this.people.has(name))
    );
  }

  /** Reports a name that should have been a job's. */
  missingJob(name: string, at: Spot, findings: Findings): typeof NONE {
    findings.add('unknown-name', at, () => {
      const kind = this.people.has(name) ? 'a person' : this.couples.has(name) ? 'a couple' : undefined;
      if (kind) return `there is no job named ${spell(name)}; ${spell(name)} is ${kind}`;
      return `there is no job named ${spell(name)}${this.suggest(name, this.names.jobNames)}`;
    });
    return NONE;
  }

  /** Reports a name that should have been a person's or, in a matching, a couple's. */
  missingPerson(name: string, at: Spot, findings: Findings): typeof NONE {
    const couple = this.couples.get(name);
    if (couple !== undefined) {
      const first = this.names.memberStart[couple];
      const members = listed(this.names.personNames.slice(first, first + 2).map(spell));
      findings.add('wrong-kind', at, `${spell(name)} is a couple, and a job ranks people one by one: ${members}`);
      return NONE;
    }
    findings.add('unknown-name', at, () => {
      const inMatching = at.side === 'matching';
      const missing = `there is no ${inMatching ? 'person or couple' : 'person'} named ${spell(name)}`;
      if (this.jobs.has(name)) return `${missing}; ${spell(name)} is a job`;
      return missing + this.suggest(name, this.names.personNames, inMatching ? [...this.couples.keys()] : []);
    });
    return NONE;
  }

  private suggest(name: string, candidates: readonly string[], more: readonly string[] = []): string {
    if (this.comparisons > COMPARISON_BUDGET) return '';
    this.comparisons += candidates.length;
    return suggestion(name, candidates.concat(more));
  }
}

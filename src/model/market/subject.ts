// The applicant or job that a question is about, by id or by name.
import type { Market } from './market';

/** An applicant or a job, as what a question is about. */
export interface Subject {
  readonly side: 'applicant' | 'job';
  readonly index: number;
}

/** The same by name, which outlasts an edit. */
export interface NamedSubject {
  readonly side: Subject['side'];
  readonly name: string;
}

export function nameOf(market: Market, { side, index }: Subject): NamedSubject {
  return { side, name: side === 'job' ? market.jobNames[index] : market.applicantNames[index] };
}

/** A partner's name stands for the couple. */
export function findSubject(market: Market, { side, name }: NamedSubject): Subject | undefined {
  const person = side === 'job' ? -1 : market.personNames.indexOf(name);
  const index =
    person >= 0
      ? market.applicantOfPerson[person]
      : (side === 'job' ? market.jobNames : market.applicantNames).indexOf(name);
  return index < 0 ? undefined : { side, index };
}

// The options of an operation that is about one person, couple or job.
import { suggestion } from '../../model/input/suggest';
import { normalName } from '../../model/input/values';
import type { Market } from '../../model/market/market';
import { findSubject, type Subject } from '../../model/market/subject';
import { spell } from '../../model/words/names';
import { choiceParameter, type ParametersFor, textParameter } from './parameters';
import { Refusal } from './refusal';

const SIDES = ['applicant', 'job'] as const;

export interface SubjectChoice {
  readonly who: string;
  readonly side?: Subject['side'];
}

export const SUBJECT_CHOICE: ParametersFor<SubjectChoice> = {
  who: { ...textParameter('name', 'a person, couple or job'), isRequired: true },
  side: choiceParameter('side', 'which is meant, if a job and an applicant share the name', SIDES),
};

/** One subject or, where a job and an applicant share the name, both. */
export function subjectsNamed(market: Market, { who, side }: SubjectChoice): Subject[] {
  const name = normalName(who);
  const subjects = (side ? [side] : SIDES).flatMap((each) => findSubject(market, { side: each, name }) ?? []);
  if (subjects.length > 0) return subjects;
  const hint = side ? '' : suggestion(name, [...market.personNames, ...market.applicantNames, ...market.jobNames]);
  throw new Refusal(`there is no ${side ?? 'person, couple or job'} named ${spell(name)}${hint}`);
}

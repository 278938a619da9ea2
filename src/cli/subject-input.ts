import { type Command, Option } from 'commander';
import { suggestion } from '../input/suggest';
import { normalName } from '../input/values';
import type { Market } from '../market/market';
import { findSubject, type Subject } from '../market/subject';
import { spell } from '../wording/names';
import { UsageError } from './output';

const SIDES = ['applicant', 'job'] as const;

export interface SubjectOptions {
  readonly who: string;
  readonly side?: Subject['side'];
}

export function withSubject(command: Command): Command {
  return command
    .requiredOption('--who <name>', 'a person, couple or job')
    .addOption(new Option('--side <side>', 'which is meant, if a job and an applicant share the name').choices(SIDES));
}

/** One subject or, where a job and an applicant share the name, both. */
export function subjectsNamed(market: Market, { who, side }: SubjectOptions): Subject[] {
  const name = normalName(who);
  const subjects = (side ? [side] : SIDES).flatMap((each) => findSubject(market, { side: each, name }) ?? []);
  if (subjects.length > 0) return subjects;
  const hint = side ? '' : suggestion(name, [...market.personNames, ...market.applicantNames, ...market.jobNames]);
  throw new UsageError(`there is no ${side ?? 'person, couple or job'} named ${spell(name)}${hint}`);
}

// Shows names and sentences, as text and never as markup.
import type { JSX } from 'preact';
import type { ApplicantId } from '../../model/market/ids';
import { type Market, membersOf } from '../../model/market/market';
import type { Subject } from '../../model/market/subject';
import { plain, rendered } from '../../model/words/marks';
import { jobsText, printable, shownName, subjectText } from '../../model/words/names';
import { isLong } from './short-names';

/** A sentence from `wording`, with its names set off. */
export function Sentence({ text }: { readonly text: string }): JSX.Element {
  const name = (each: string): JSX.Element | string => <bdi class="named">{printable(each)}</bdi>;
  return <>{rendered(text, name, printable)}</>;
}

/** A name that stands alone. It wraps, and is never cut off. */
export function Name({ text }: { readonly text: string }): JSX.Element {
  return <bdi class="name">{shownName(text)}</bdi>;
}

/** As `Name`, but a couple may go by its members. */
export function SubjectName({ market, subject }: { readonly market: Market; readonly subject: Subject }): JSX.Element {
  return <bdi class="name">{plain(subjectText(market, subject))}</bdi>;
}

/** A job or a couple's pair. Long names take a line each, after the partner whose job it is. */
export function Jobs({ jobs, members }: JobsProps): JSX.Element {
  if (jobs.length === 1 || !jobs.some((job) => job !== null && isLong(job))) return <>{plain(jobsText(jobs))}</>;
  return (
    <>
      {jobs.map((job, half) => (
        <span class="half">
          <span class="quiet">
            <Name text={members[half]} />:
          </span>{' '}
          {job === null ? 'no job' : <Name text={job} />}
        </span>
      ))}
    </>
  );
}

interface JobsProps {
  readonly jobs: readonly (string | null)[];
  readonly members: readonly string[];
}

export function memberNames(market: Market, applicant: ApplicantId): string[] {
  return membersOf(market, applicant).map((person) => market.personNames[person]);
}

/** Sentences as a list of details. */
export function Lines({ lines }: { readonly lines: readonly string[] }): JSX.Element {
  return (
    <ul class="lines">
      {lines.map((line) => (
        <li>
          <Sentence text={line} />
        </li>
      ))}
    </ul>
  );
}

// A result as an organiser asks about it: who got which choice, who has no place, and which jobs closed or have room.
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { JobId } from '../../model/market/ids';
import { NONE, range } from '../../model/market/market';
import { closedWith, fullGroupsOf, heldBack, isClosed, unitSize } from '../../model/market/rule-standing';
import { vacanciesOf, type Judgement } from '../../model/market/stability';
import type { Subject } from '../../model/market/subject';
import { unitText } from '../../model/words/broken-rules';
import { count, figure } from '../../model/words/english';
import { plain } from '../../model/words/marks';
import { optionText, shownName } from '../../model/words/names';
import { unplacedReason } from '../../results/explain/unplaced';
import { choiceCounts, coupleCounts, UNPLACED, type Count } from '../../results/statistics';
import { Name } from './text';

const [FIRST_SHOWN, MORE_SHOWN] = [4, 50];

interface OverviewProps {
  readonly judgement: Judgement;
  readonly select: (subject: Subject) => void;
  /** How many people, and how many jobs, are listed at first. */
  readonly shown?: number;
}

export function ResultOverview({ judgement, select, shown = FIRST_SHOWN }: OverviewProps): JSX.Element {
  const { market, matching } = judgement;
  const { choices, couples, unplaced, closed, roomy, held } = useMemo(() => {
    const jobs = range(0, market.jobNames.length);
    return {
      choices: choiceCounts(judgement),
      held: heldBack(judgement),
      couples: coupleCounts(judgement).filter(({ couples }) => couples > 0),
      unplaced: range(0, matching.length).filter((person) => matching[person] === NONE),
      closed: jobs.filter((job) => isClosed(judgement, job)),
      roomy: jobs
        .filter((job) => vacanciesOf(judgement, job) > 0 && !isClosed(judgement, job))
        .sort((one, other) => vacanciesOf(judgement, other) - vacanciesOf(judgement, one)),
    };
  }, [judgement]);
  const entry = (subject: Subject, name: string, detail: string): JSX.Element => (
    <li>
      <button class="text" onClick={() => select(subject)}>
        <Name text={name} />
      </button>
      <small>{detail}</small>
    </li>
  );
  const jobsHeading = [
    ...(closed.length > 0 ? [`${count(closed.length, 'job')} closed`] : []),
    ...(roomy.length > 0 ? [`${count(roomy.length, 'job has', 'jobs have')} room`] : []),
  ];
  return (
    <div class="overview">
      <section aria-label="Choices">
        <h3>Which choice people got</h3>
        <ChoiceBars counts={choices} />
        {couples.length > 0 && (
          <p class="quiet">
            Couples: {couples.map((each) => `${figure(each.couples)} ${each.label.toLowerCase()}`).join('; ')}.
          </p>
        )}
      </section>
      <Listing
        label="Unplaced"
        heading={`${count(unplaced.length, 'person has', 'people have')} no place`}
        items={unplaced}
        first={shown}
      >
        {(person) => {
          const index = market.applicantOfPerson[person];
          return entry({ side: 'applicant', index }, market.personNames[person], unplacedReason(judgement, index));
        }}
      </Listing>
      <Listing
        label="Held back"
        heading={`A minimum holds back ${count(held.length, 'applicant')}`}
        items={range(0, held.length)}
        first={shown}
      >
        {(at) => {
          const { option, ...unit } = held[at];
          const index = market.applicantOfOption[option];
          const detail = `Would have ${optionText(market, option)}, but ${unitText(market, unit.side, unit.index)} needs them.`;
          return entry({ side: 'applicant', index }, market.applicantNames[index], plain(detail));
        }}
      </Listing>
      <Listing label="Jobs" heading={jobsHeading.join(', and ')} items={[...closed, ...roomy]} first={shown}>
        {(index) => entry({ side: 'job', index }, market.jobNames[index], jobDetail(judgement, index))}
      </Listing>
    </div>
  );
}

function jobDetail(judgement: Judgement, job: JobId): string {
  const { market } = judgement;
  const closed = closedWith(judgement, job);
  if (closed)
    return `Closed: ${closed.side === 'job' ? 'it' : 'its group'} runs only with ${figure(unitSize(market, closed).minimum)} or more.`;
  const vacant = `${figure(vacanciesOf(judgement, job))} of ${count(market.positions[job], 'position')} vacant`;
  const full = market.rules?.groupNames[fullGroupsOf(judgement, job)[0]];
  return full === undefined ? `${vacant}.` : `${vacant}, but ${shownName(full)} is full.`;
}

interface ListingProps {
  readonly label: string;
  readonly heading: string;
  readonly items: readonly number[];
  readonly first: number;
  readonly children: (item: number) => ComponentChildren;
}

function Listing({ label, heading, items, first, children }: ListingProps): JSX.Element | null {
  const [shown, setShown] = useState(first);
  if (items.length === 0) return null;
  return (
    <section aria-label={label}>
      <h3>{heading}</h3>
      <ul class={shown > first ? 'grown' : ''}>{items.slice(0, shown).map(children)}</ul>
      {items.length > shown && (
        <button class="text more" onClick={() => setShown(shown + MORE_SHOWN)}>
          and {figure(items.length - shown)} more
        </button>
      )}
    </section>
  );
}

export function ChoiceBars({ counts }: { readonly counts: readonly Count[] }): JSX.Element {
  const total = counts.reduce((sum, { people }) => sum + people, 0) || 1;
  const largest = Math.max(1, ...counts.map(({ people }) => people));
  return (
    <table class="chart">
      <tbody>
        {counts.map(({ label, people }) => (
          <tr>
            <th scope="row">{label}</th>
            <td class="bar">
              <svg width="100%" height="14" aria-hidden="true">
                <rect
                  class={label === UNPLACED ? 'unplaced' : ''}
                  y="1"
                  height="12"
                  rx="2"
                  width={`${(99 * people) / largest}%`}
                />
              </svg>
            </td>
            <td>
              <strong>{figure(people)}</strong>
            </td>
            <td class="quiet">{shareText(people, total)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A few among thousands never read as none, nor nearly all as all. */
function shareText(part: number, whole: number): string {
  const rounded = Math.round((100 * part) / whole);
  return rounded === 0 && part > 0 ? '<1%' : rounded === 100 && part < whole ? '>99%' : `${rounded}%`;
}

// Draws people, jobs and the lines between them.
import type { JSX } from 'preact';
import type { JobId } from '../../model/market/ids';
import { isCouple, membersOf, NONE, range } from '../../model/market/market';
import { vacanciesOf, type Judgement } from '../../model/market/stability';
import type { Subject } from '../../model/market/subject';
import { figure } from '../../model/words/english';
import { goesByMembers } from '../../model/words/names';
import { applicantChoice } from '../../results/explain/outcomes';
import { figureOf, type Cast, type Link, type LinkKind } from './figure';
import { isSelected } from './model';
import { Name } from './text';

interface PictureProps {
  readonly judgement: Judgement;
  readonly cast: Cast;
  readonly links: readonly Link[];
  readonly selected?: Subject;
  readonly select: (subject: Subject) => void;
}

const LEGEND: Readonly<Record<LinkKind, string>> = {
  match: 'matched',
  blocking: 'blocking coalition',
  wish: 'would rather have',
  chosen: 'offer chosen, not taken',
  offer: 'offer',
  rejected: 'proposal rejected',
};

/** People on the left, jobs on the right, and lines between them. */
export function Picture(props: PictureProps): JSX.Element {
  const { judgement, cast, links, selected, select } = props;
  const { market } = judgement;
  const { padding, seats, spans, lines } = figureOf(judgement, cast, links);
  const isNear = ({ person, job }: Link): boolean =>
    isSelected(selected, 'applicant', market.applicantOfPerson[person]) || isSelected(selected, 'job', job);
  const blockers = new Set(
    links.filter(({ kind }) => kind === 'blocking').map(({ person }) => market.applicantOfPerson[person]),
  );
  return (
    <figure class="picture">
      <div class="columns" onKeyDown={moveFocus}>
        <div class="people" role="group" aria-label="People">
          {blankRows(padding.people)}
          {cast.applicants.map((index) => (
            <ApplicantCard key={index} {...props} index={index} blocks={blockers.has(index)} />
          ))}
          {blankRows(padding.people)}
        </div>
        <div class="links">
          <svg viewBox="0 0 2 1" preserveAspectRatio="none" aria-hidden="true">
            {lines.map((line) => (
              <path
                class={`link ${line.kind}${isNear(line) ? ' near' : ''}`}
                d={`M0 ${line.from}C1 ${line.from} 1 ${line.to} 2 ${line.to}`}
              />
            ))}
          </svg>
        </div>
        <div class="jobs" role="group" aria-label="Jobs">
          {blankRows(padding.jobs)}
          {cast.jobs.map((index, at) => (
            <button
              key={index}
              class={`card job rows-${spans[at]}`}
              aria-pressed={isSelected(selected, 'job', index)}
              onClick={() => select({ side: 'job', index })}
            >
              <span class="seats">
                {seats[at].map((person) => (
                  <span class={person === NONE ? 'seat' : 'seat taken'} />
                ))}
              </span>
              <span class="caption">
                <Name text={market.jobNames[index]} />
                <small>{fillText(judgement, index)}</small>
              </span>
            </button>
          ))}
          {blankRows(padding.jobs)}
        </div>
      </div>
      <figcaption>
        {Object.entries(LEGEND)
          .filter(([kind]) => lines.some((line) => line.kind === kind))
          .map(([kind, text]) => (
            <span>
              <svg width="26" height="8" aria-hidden="true">
                <path class={`link ${kind}`} d="M0 4H26" />
              </svg>
              {text}
            </span>
          ))}
      </figcaption>
    </figure>
  );
}

function blankRows(length: number): JSX.Element[] {
  return range(0, length).map(() => <span />);
}

function ApplicantCard({
  judgement,
  index,
  blocks,
  selected,
  select,
}: PictureProps & { index: number; blocks: boolean }): JSX.Element {
  const { market, matching } = judgement;
  const choice = applicantChoice(judgement, index);
  const couple = isCouple(market, index);
  const head = (
    <>
      {goesByMembers(market, index) ? <span class="name">Couple</span> : <Name text={market.applicantNames[index]} />}
      {blocks && <strong class="blocks">blocks</strong>}
      <small>{choice ?? (couple ? '' : 'unmatched')}</small>
    </>
  );

  return (
    <button
      class={couple ? 'card couple' : 'card'}
      aria-pressed={isSelected(selected, 'applicant', index)}
      onClick={() => select({ side: 'applicant', index })}
    >
      <span class={couple ? 'head' : 'row'}>{head}</span>
      {couple &&
        membersOf(market, index).map((person) => (
          <span class="row member">
            <Name text={market.personNames[person]} />
            {matching[person] === NONE && <small>unmatched</small>}
          </span>
        ))}
    </button>
  );
}

function fillText(judgement: Judgement, job: JobId): string {
  const [positions, vacancies] = [judgement.market.positions[job], vacanciesOf(judgement, job)];
  if (positions < 2) return positions === 0 ? 'no positions' : vacancies > 0 ? 'vacant' : 'filled';
  return `${figure(positions - vacancies)} of ${figure(positions)} filled`;
}

function moveFocus(event: KeyboardEvent): void {
  const card = event.target as HTMLElement;
  const next = { ArrowUp: card.previousElementSibling, ArrowDown: card.nextElementSibling }[event.key];
  if (!next?.matches('.card')) return;
  event.preventDefault();
  (next as HTMLElement).focus();
}

// Draws people, jobs and the lines between them.
import { Fragment, type JSX } from 'preact';
import type { GroupId, JobId, PersonId } from '../../model/market/ids';
import { isTooFew, jobSize } from '../../model/market/limits';
import { isCouple, membersOf, NONE, range } from '../../model/market/market';
import type { Rules } from '../../model/market/rule-columns';
import { isClosed, type Unit } from '../../model/market/rule-standing';
import { jobsOfGroup } from '../../model/market/rules';
import { vacanciesOf, type Judgement } from '../../model/market/stability';
import type { Subject } from '../../model/market/subject';
import { figure, listed } from '../../model/words/english';
import { goesByMembers, jobText } from '../../model/words/names';
import { applicantChoice, brokenLines, groupMark } from '../../results/explain/outcomes';
import { figureOf, groupsAround, type Cast, type Link, type LinkKind } from './figure';
import { isSelected } from './model';
import { Name, Sentence } from './text';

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
  const { judgement, cast, links, selected } = props;
  const { market } = judgement;
  const unframed = new Set(cast.jobs.flatMap((job) => groupsAround(market, job).slice(1)));
  const { padding, seats, spans, frames, lines } = figureOf(judgement, cast, links);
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
          {cast.jobs.map((index, at) => {
            const group = frames[at];
            const card = <JobCard {...props} index={index} seats={seats[at]} span={spans[at]} />;
            if (group === NONE) return <Fragment key={index}>{card}</Fragment>;
            return (
              <Fragment key={index}>
                {frames[at - 1] !== group && (
                  <div class="framed group-head">
                    <GroupLoad judgement={judgement} group={group} />
                  </div>
                )}
                <div class={`framed slot rows-${spans[at]}`}>{card}</div>
                {frames[at + 1] !== group && <div class="framed group-foot" />}
              </Fragment>
            );
          })}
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
        {[...unframed].map((group) => (
          <span>
            <GroupLoad judgement={judgement} group={group} />, with{' '}
            <Sentence
              text={listed(
                jobsOfGroup(market.rules as Rules, group).map((job) => jobText(market, job)),
                5,
              )}
            />
          </span>
        ))}
      </figcaption>
    </figure>
  );
}

function blankRows(length: number): JSX.Element[] {
  return range(0, length).map(() => <span />);
}

function loadClass(judgement: Judgement, unit: Unit): string {
  return brokenLines(judgement, unit).length > 0 ? 'broken' : '';
}

function GroupLoad({ judgement, group }: { readonly judgement: Judgement; readonly group: GroupId }): JSX.Element {
  return (
    <>
      <Name text={(judgement.market.rules as Rules).groupNames[group]} />{' '}
      <small class={loadClass(judgement, { side: 'group', index: group })}>{groupMark(judgement, group)}</small>
    </>
  );
}

function JobCard({
  judgement,
  index,
  seats,
  span,
  selected,
  select,
}: PictureProps & { index: JobId; seats: readonly PersonId[]; span: number }): JSX.Element {
  return (
    <button
      class={`card job rows-${span}${isClosed(judgement, index) ? ' closed' : ''}`}
      aria-pressed={isSelected(selected, 'job', index)}
      onClick={() => select({ side: 'job', index })}
    >
      <span class="seats">
        {seats.map((person) => (
          <span class={person === NONE ? 'seat' : 'seat taken'} />
        ))}
      </span>
      <span class="caption">
        <Name text={judgement.market.jobNames[index]} />
        <small class={loadClass(judgement, { side: 'job', index })}>{fillText(judgement, index)}</small>
      </span>
    </button>
  );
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
  if (isClosed(judgement, job)) return 'does not run';
  const size = jobSize(judgement.market, job);
  if (isTooFew(size, positions - vacancies))
    return `has ${figure(positions - vacancies)}, needs ${figure(size.minimum)}`;
  if (positions < 2) return positions === 0 ? 'no positions' : vacancies > 0 ? 'vacant' : 'filled';
  return `${figure(positions - vacancies)} of ${figure(positions)} filled`;
}

function moveFocus(event: KeyboardEvent): void {
  const card = event.target as HTMLElement;
  const cards = [...(card.closest('[role=group]')?.querySelectorAll<HTMLElement>('.card') ?? [])];
  const at = cards.indexOf(card);
  const next = { ArrowUp: cards[at - 1], ArrowDown: cards[at + 1] }[event.key];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

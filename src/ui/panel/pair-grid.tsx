// Shows a couple's pairs as a grid, with one partner's jobs down the side and the other's along the top.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { nearnessOf } from '../../model/market/couple-words';
import type { ApplicantId, JobId } from '../../model/market/ids';
import { NONE } from '../../model/market/market';
import type { Judgement } from '../../model/market/stability';
import { optionStanding } from '../../model/market/standing';
import { count } from '../../model/words/english';
import { jobNameOrNull, shownName } from '../../model/words/names';
import type { PiTrace } from '../../paper/algorithms/pi-trace';
import { coupleGrid, type GridCell } from '../../results/explain/couple-grid';
import { optionOutcome } from '../../results/explain/misses';
import { standingText } from '../../results/explain/ties';
import { shortened } from './short-names';
import { Jobs, memberNames, Name, Sentence } from './text';

interface GridProps {
  readonly judgement: Judgement;
  readonly couple: ApplicantId;
  readonly trace?: PiTrace;
}

const STEPS: Readonly<Partial<Record<string, readonly [number, number]>>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
/** Names up to this long fit above a column without being turned. */
const LONGEST_UPRIGHT = 4;
/** With fewer, a grid shows no pattern, and only pushes the reasons out of sight. */
const FEWEST_PAIRS = 3;

/** Give it the couple as its key, since it remembers the chosen cell. */
export function PairGrid({ judgement, couple, trace }: GridProps): JSX.Element | null {
  const { market } = judgement;
  const { jobs, cells, hidden } = useMemo(() => coupleGrid(judgement, couple), [judgement, couple]);
  const [chosen, setChosen] = useState<readonly [number, number]>();
  const all = cells.flat();
  if (all.filter(Boolean).length < FEWEST_PAIRS) return null;
  const members = memberNames(market, couple);
  const fullName = (job: JobId): string => (job === NONE ? 'no job' : shownName(market.jobNames[job]));
  const names = [...new Set(jobs.flat())];
  const short = shortened(names.map(fullName));
  const labels = jobs.map((own) => own.map((job) => short[names.indexOf(job)]));
  const [row, column] = chosen && chosen[0] < jobs[0].length && chosen[1] < jobs[1].length ? chosen : [-1, -1];
  const isNear = nearnessOf(market);
  const areTogether = (one: JobId, other: JobId): boolean => one !== NONE && other !== NONE && isNear(one, other);
  const move = (event: JSX.TargetedKeyboardEvent<HTMLTableElement>): void => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const target = event.currentTarget.tBodies[0].rows[row + step[0]] as HTMLTableRowElement | undefined;
    target?.querySelectorAll('td')[column + step[1]]?.focus();
  };
  const head = (half: number, at: number, isChosen: boolean): JSX.Element => (
    <th scope={half === 0 ? 'row' : 'col'} title={fullName(jobs[half][at])} class={isChosen ? 'chosen' : ''}>
      <bdi>{labels[half][at]}</bdi>
    </th>
  );
  const shownIf = (
    test: (cell: GridCell) => boolean,
    classes: string,
    label: JSX.Element | string,
  ): JSX.Element | false =>
    all.some((cell) => cell && test(cell)) && (
      <li>
        <i class={classes} /> {label}
      </li>
    );
  const refusedBy = (half: number): JSX.Element => (
    <>
      <Name text={members[half]} />
      's job refuses
    </>
  );
  return (
    <section class="pair-grid" aria-label="The couple's pairs">
      <h4>
        Their pairs: <Name text={members[0]} /> down, <Name text={members[1]} /> across
      </h4>
      <div class="scroller">
        <table
          role="grid"
          onKeyDown={move}
          class={labels[1].some(({ length }) => length > LONGEST_UPRIGHT) ? 'turned' : ''}
        >
          <thead>
            <tr>
              <td />
              {jobs[1].map((_, at) => head(1, at, at === column))}
            </tr>
          </thead>
          <tbody>
            {cells.map((line, down) => (
              <tr>
                {head(0, down, down === row)}
                {line.map((cell, across) => {
                  const isChosen = down === row && across === column;
                  const rank = cell && optionStanding(market, cell.option).rank;
                  return (
                    <td
                      class={`${classesOf(cell)}${areTogether(jobs[0][down], jobs[1][across]) ? ' near' : ''}`}
                      tabIndex={isChosen || (row < 0 && down + across === 0) ? 0 : -1}
                      aria-selected={isChosen}
                      aria-label={cell ? `${rank}, ${cell.fate === 'spare' ? 'not needed' : cell.fate}` : 'not listed'}
                      onFocus={() => setChosen([down, across])}
                    >
                      {rank}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <ul class="key">
        {shownIf(({ fate }) => fate === 'held', 'held', 'held')}
        {shownIf(({ fate }) => fate === 'blocking', 'blocking', 'blocking')}
        {shownIf(({ refusals }) => refusals[0], 'refused first', refusedBy(0))}
        {shownIf(({ refusals }) => refusals[1], 'refused second', refusedBy(1))}
        {shownIf(
          ({ fate, refusals }) => fate === 'refused' && !refusals.includes(true),
          'refused ruled',
          'a rule forbids it',
        )}
        {shownIf(({ fate }) => fate === 'spare', 'spare', 'not needed')}
        {jobs[0].some((one) => jobs[1].some((other) => areTogether(one, other))) && (
          <li>
            <i class="near" /> together
          </li>
        )}
      </ul>
      <p class="why" aria-live="polite">
        {row < 0 ? (
          'A number is the rank of a pair, and an empty cell is not listed. Choose a cell to see what became of it.'
        ) : (
          <>
            <strong>
              <Jobs jobs={[jobs[0][row], jobs[1][column]].map((job) => jobNameOrNull(market, job))} members={members} />
            </strong>{' '}
            <Sentence text={fateText(judgement, cells[row][column], trace)} />
          </>
        )}
      </p>
      {hidden > 0 && (
        <p class="quiet">
          {count(hidden, 'pair lies', 'pairs lie')} outside the grid, at jobs further down their lists.
        </p>
      )}
    </section>
  );
}

function classesOf(cell: GridCell | undefined): string {
  if (cell?.fate !== 'refused') return cell?.fate ?? 'unlisted';
  const [first, second] = cell.refusals;
  return `refused${first ? ' first' : ''}${second ? ' second' : ''}${first || second ? '' : ' ruled'}`;
}

function fateText(judgement: Judgement, cell: GridCell | undefined, trace?: PiTrace): string {
  if (!cell) return 'This pair is not on their list.';
  return `Their ${standingText(optionStanding(judgement.market, cell.option))} choice. ${optionOutcome(judgement, cell.option, trace)}`;
}

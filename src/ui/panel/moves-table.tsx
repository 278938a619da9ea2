// The table of who moves between two matchings.
import type { JSX } from 'preact';
import type { Market } from '../../model/market/market';
import type { Move } from '../../model/market/moves';
import type { Subject } from '../../model/market/subject';
import { figure } from '../../model/words/english';
import { isSelected } from './model';
import { hasLongNames } from './short-names';
import { Jobs, memberNames, Name, SubjectName } from './text';

const MOST_MOVES = 300;
const EFFECTS: Readonly<Record<Move['effect'], string>> = { gains: '▲ gains', loses: '▼ loses', moves: '◆ moves' };

interface MovesProps {
  readonly market: Market;
  readonly moves: readonly Move[];
  readonly selected?: Subject;
  readonly select: (subject: Subject) => void;
}

export function Moves({ market, moves, selected, select }: MovesProps): JSX.Element {
  const isLong = hasLongNames(market);
  return (
    <>
      <table class={isLong ? 'moves long' : 'moves'}>
        <tbody>
          {moves.slice(0, MOST_MOVES).map(({ applicant, from, to, effect }) => {
            const subject = { side: 'applicant', index: applicant } as const;
            const members = memberNames(market, applicant);
            return (
              <tr>
                <td>
                  <button
                    class="text"
                    aria-pressed={isSelected(selected, 'applicant', applicant)}
                    onClick={() => select(subject)}
                  >
                    <SubjectName market={market} subject={subject} />
                  </button>
                </td>
                <td class={effect}>{EFFECTS[effect]}</td>
                <td>
                  {isLong ? (
                    members.map((member, half) => (
                      <Change member={members.length > 1 ? member : undefined} from={from[half]} to={to[half]} />
                    ))
                  ) : (
                    <>
                      <Jobs jobs={from} members={members} /> → <Jobs jobs={to} members={members} />
                    </>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {moves.length > MOST_MOVES && <p class="quiet">… and {figure(moves.length - MOST_MOVES)} more</p>}
    </>
  );
}

/** One person's old and new job, on a line each. */
function Change({ member, from, to }: { member?: string; from: string | null; to: string | null }): JSX.Element {
  const line = (term: string, job: string | null): JSX.Element => (
    <>
      <dt>{term}</dt>
      <dd class={term === 'from' ? 'quiet' : ''}>{job === null ? <i>no job</i> : <Name text={job} />}</dd>
    </>
  );
  return (
    <>
      {member !== undefined && (
        <small class="partner">
          <Name text={member} />
        </small>
      )}
      <dl>
        {from !== to && line('from', from)}
        {line(from === to ? 'still' : 'to', to)}
      </dl>
    </>
  );
}

// Sets what each goal gives side by side, so that one can be chosen.
import type { JSX } from 'preact';
import { count, figure } from '../../../model/words/english';
import { comparisonRows, type GoalsOutcome } from '../../../results/goal-comparison';
import { GOAL_PRESETS } from '../../../solve/goals/presets';
import type { Visit } from '../visit';
import { Dialog } from './dialogs';

export function GoalsDialog({
  visit,
  outcomes,
}: {
  readonly visit: Visit;
  readonly outcomes: readonly GoalsOutcome[];
}): JSX.Element {
  const close = (): void => visit.set({ compared: undefined });
  const rows = comparisonRows(outcomes);
  const areAlike = outcomes.length > 1 && rows.every(({ counts }) => new Set(counts).size === 1);
  return (
    <Dialog title="What each goal gives" onClose={close} isWide>
      <p class="quiet">
        How many people get which choice. No names are shown, so you can choose without favouring anyone.{' '}
        {areAlike && rows.length > 0 && <strong>Here every goal gives the same counts.</strong>}
      </p>
      <div class="goals" role="group" aria-label="The goals" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Goal</th>
              {rows.map(({ title }) => (
                <th>{title.replace(/ choice$/, '')}</th>
              ))}
            </tr>
          </thead>
          {outcomes.map(({ preset, profile, isProven, extraPositions }, index) => {
            const { label, optimize } = GOAL_PRESETS[preset];
            const choose = (): void => {
              visit.wish({ goals: optimize });
              close();
            };
            return (
              <tr>
                <th scope="row">
                  <button aria-pressed={optimize.join() === visit.state.wishes.goals.join()} onClick={choose}>
                    {label}
                  </button>
                  <small>
                    {!profile ? 'No stable matching was found. ' : !isProven && 'Not proven best. '}
                    {extraPositions > 0 && `It needs ${count(extraPositions, 'extra position')}.`}
                  </small>
                </th>
                {rows.map(({ counts }) => (
                  <td>{counts[index] === undefined ? '–' : figure(counts[index])}</td>
                ))}
              </tr>
            );
          })}
        </table>
      </div>
      <div class="actions">
        <button onClick={close}>Close</button>
      </div>
    </Dialog>
  );
}

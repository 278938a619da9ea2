// The second step: the import view, with what the search should aim for.
import type { JSX } from 'preact';
import { MOST_FILES } from '../../../import/reading';
import { MAX_SEED } from '../../../model/lottery/random';
import { STABILITIES, type Stability } from '../../../model/market/market';
import { definitionName } from '../../../model/words/definition';
import { printable } from '../../../model/words/names';
import type { ImportAction } from '../../../ui/import/import-session';
import { ImportView } from '../../../ui/import/import-view';
import { GOALS, type Goal } from '../goals';
import type { StepProps } from './step';

export function Check(props: StepProps): JSX.Element {
  const { visit, choose, askForCells } = props;
  const { state } = visit.inputs.session;
  const onAction = (action: ImportAction): void => {
    if (action.kind === 'addFile') choose();
    else if (action.kind === 'accept') visit.find();
    else visit.act(action);
  };
  const { reading, isOpening } = visit.state;
  const fileControls = (
    <>
      {state.files.length < MOST_FILES && <button onClick={askForCells}>Paste cells…</button>}
      {reading && (
        <Chip role="Saved reading" name={reading.name} onRemove={() => visit.act({ kind: 'forgetAnswers' })} />
      )}
    </>
  );
  return (
    <div class={state.preview?.tables.length === 0 ? 'whole-market' : ''}>
      <ImportView
        heading="Check how your files were read"
        acceptLabel="Find a stable matching"
        state={isOpening ? { ...state, progress: 'Opening the files' } : state}
        onAction={onAction}
        fileControls={fileControls}
        hasCopies
      >
        <Aims {...props} />
      </ImportView>
    </div>
  );
}

function Chip(props: { readonly role: string; readonly name: string; readonly onRemove: () => void }): JSX.Element {
  const name = printable(props.name);
  return (
    <span class="file">
      <span>
        <span class="quiet">{props.role}:</span> <bdi>{name}</bdi>
      </span>
      <button aria-label={`Remove ${name}`} onClick={props.onRemove}>
        ×
      </button>
    </span>
  );
}

function Aims({ visit, choose }: StepProps): JSX.Element {
  const { goal, closestTo } = visit.state.wishes;
  const facts = visit.inputs.session.outcome?.facts;
  return (
    <div class="aims" role="group" aria-label="What to aim for">
      {closestTo !== undefined && (
        <Chip
          role="Move the fewest people from"
          name={typeof closestTo === 'string' ? closestTo : closestTo.name}
          onRemove={() => visit.wish({ closestTo: undefined })}
        />
      )}
      <label>
        <strong>{closestTo === undefined ? 'Goal' : 'Then'}</strong>
        <select value={goal} onChange={({ currentTarget }) => visit.wish({ goal: currentTarget.value as Goal })}>
          {Object.entries(GOALS).map(([value, { label }]) => (
            <option value={value}>{label}</option>
          ))}
        </select>
      </label>
      {closestTo === undefined && (
        <>
          <button class="text link" onClick={() => choose(true)}>
            Stay close to an earlier result…
          </button>
          {facts?.matchings.slice(-3).map((name) => (
            <button class="text link" onClick={() => visit.wish({ closestTo: name })}>
              Stay close to “<bdi>{printable(name)}</bdi>”
            </button>
          ))}
        </>
      )}
      <Rules visit={visit} />
    </div>
  );
}

/** Offered only where they can make a difference, or have been set. */
function Rules({ visit }: Pick<StepProps, 'visit'>): JSX.Element | null {
  const { breakTies, stability } = visit.state.wishes;
  const facts = visit.inputs.session.outcome?.facts;
  const offersLottery = facts?.hasTies || breakTies !== undefined;
  const offersDefinition = facts?.hasSharedJob || stability !== undefined;
  if (!offersLottery && !offersDefinition) return null;
  return (
    <details>
      <summary>More options</summary>
      {offersLottery && (
        <p>
          <label>
            Break ties by a lottery with the number
            <input
              type="number"
              min={0}
              max={MAX_SEED}
              value={breakTies}
              onChange={({ currentTarget: field }) =>
                visit.wish({
                  breakTies: field.reportValidity() && field.value !== '' ? field.valueAsNumber : undefined,
                })
              }
            />
          </label>
          <span class="quiet">The same number gives the same draw. With none, ties are settled to suit the goal.</span>
        </p>
      )}
      {offersDefinition && (
        <p>
          <label>
            When both partners ask for one job, judge by the
            <select
              value={stability ?? 'kpr'}
              onChange={({ currentTarget }) => visit.wish({ stability: currentTarget.value as Stability })}
            >
              {STABILITIES.map((each) => (
                <option value={each}>{definitionName(each)}</option>
              ))}
            </select>
          </label>
          <span class="quiet">Keep the first unless the rules of your match name another.</span>
        </p>
      )}
    </details>
  );
}

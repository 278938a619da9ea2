// What the search should aim for: an earlier result to stay close to, the goals, the draw, and rarer options.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { READING } from '../../../app/operations/reading';
import { Refusal } from '../../../app/operations/refusal';
import { STABILITIES, type Stability } from '../../../model/market/market';
import { definitionName } from '../../../model/words/definition';
import { printable } from '../../../model/words/names';
import { GOAL_PRESETS, presetOf } from '../../../solve/goals/presets';
import { isReady } from '../../../ui/import/import-session';
import { Chip } from './chip';
import type { StepProps } from './step';

export function Aims(props: StepProps): JSX.Element | null {
  const { visit } = props;
  const { goals, draw, closestTo } = visit.state.wishes;
  const { session } = visit.inputs;
  const preset = presetOf(goals);
  const fields = (
    <div class="aim">
      <label for="goal">{closestTo === undefined ? 'Goal' : 'Then'}</label>
      <div>
        <select
          id="goal"
          value={goals.join()}
          onChange={({ currentTarget }) => visit.wish({ goals: currentTarget.value.split(',') })}
        >
          {Object.values(GOAL_PRESETS).map(({ label, optimize }) => (
            <option value={optimize.join()}>{label}</option>
          ))}
          {!preset && <option value={goals.join()}>{printable(goals.join(', then '))}</option>}
        </select>
        {closestTo === undefined && (
          <button class="text link" aria-disabled={!isReady(session.state)} onClick={() => void visit.compareGoals()}>
            Compare the goals…
          </button>
        )}
        <small>{preset?.detail}</small>
      </div>
      <label for="draw">Seed of the draw</label>
      <div>
        <input
          id="draw"
          type="text"
          spellcheck={false}
          autocomplete="off"
          placeholder="optional"
          maxLength={200}
          value={draw ?? ''}
          onInput={({ currentTarget: { value } }) => visit.wish({ draw: value === '' ? undefined : value })}
        />
        <small>
          A draw chooses among results that are equally good. Any text will do; announce it beforehand. With none,{' '}
          {closestTo === undefined ? 'the seed comes from the lists' : "it is the earlier result's"}.
        </small>
      </div>
    </div>
  );
  return (
    <div class="aims" role="group" aria-label="What to aim for">
      {closestTo !== undefined && (
        <div class="controls">
          <Chip
            role="Move the fewest people from"
            name={typeof closestTo === 'string' ? closestTo : closestTo.name}
            onRemove={() => visit.wish({ closestTo: undefined })}
          />
          {session.outcome?.facts && (
            <button class="text link" onClick={() => void visit.startSecondRound(closestTo)}>
              Or keep everyone who is placed, for a second round
            </button>
          )}
        </div>
      )}
      {session.sources.length > 0 && !session.state.preview?.awaitsApplicants && fields}
      <MoreOptions {...props} />
    </div>
  );
}

/** The lottery and the definition are offered only where they can make a difference, or have been set. */
function MoreOptions({ visit, choose }: StepProps): JSX.Element {
  const { wishes, last } = visit.state;
  const { breakTies, stability, closestTo } = wishes;
  const facts = visit.inputs.session.outcome?.facts;
  const [isOpen, setOpen] = useState(breakTies !== undefined);
  const [hadTies, setHadTies] = useState(false);
  if (facts && facts.hasTies !== hadTies) setHadTies(facts.hasTies);
  const kept = [...(last ? [last] : []), ...(facts?.matchings.slice(-3) ?? [])];
  return (
    <>
      {closestTo === undefined && kept.length > 0 && (
        <div class="controls">
          {kept.map((each) => (
            <button class="text link" onClick={() => visit.wish({ closestTo: each })}>
              Stay close to <bdi>{typeof each === 'string' ? `“${printable(each)}”` : each.name}</bdi>
            </button>
          ))}
        </div>
      )}
      <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>More options</summary>
        <div class="aim">
          <span>Earlier result</span>
          <div>
            <button onClick={() => choose(true)}>Stay close to an earlier result…</button>
            <small>A table of people and their jobs, from any tool.</small>
          </div>
          {(hadTies || breakTies !== undefined) && <LotterySeed visit={visit} />}
          {(facts?.hasSharedJob || stability !== undefined) && (
            <>
              <label for="stability">Partners at one job</label>
              <div>
                <select
                  id="stability"
                  value={stability ?? 'kpr'}
                  onChange={({ currentTarget }) => visit.wish({ stability: currentTarget.value as Stability })}
                >
                  {STABILITIES.map((each) => (
                    <option value={each}>{definitionName(each)}</option>
                  ))}
                </select>
                <small>Keep the first unless the rules of your match name another.</small>
              </div>
            </>
          )}
        </div>
      </details>
    </>
  );
}

function seedOf(text: string): { seed?: number; fault?: string } {
  try {
    return text === '' ? {} : { seed: READING.breakTies.fromText?.(text) };
  } catch (error) {
    if (error instanceof Refusal) return { fault: error.message };
    throw error;
  }
}

/** While it is refused, the import view starts no search. */
function LotterySeed({ visit }: Pick<StepProps, 'visit'>): JSX.Element {
  const [text, setText] = useState(String(visit.state.wishes.breakTies ?? ''));
  const { fault } = seedOf(text.trim());
  return (
    <>
      <label for="lottery">Seed of a lottery</label>
      <div>
        <input
          id="lottery"
          type="text"
          inputMode="numeric"
          autocomplete="off"
          placeholder="no lottery"
          aria-invalid={fault !== undefined}
          aria-describedby="lottery-fault"
          value={text}
          onInput={({ currentTarget: { value } }) => {
            setText(value);
            visit.wish({ breakTies: seedOf(value.trim()).seed });
          }}
        />
        <span id="lottery-fault" class="fault" role="alert">
          {fault}
        </span>
        <small>
          Only if your rules demand one. A lottery breaks every tie before the search, so it can leave more people
          unplaced than the draw does, and gives a couple the worse of two numbers.
        </small>
      </div>
    </>
  );
}

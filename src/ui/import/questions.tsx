// Doubts as questions, and the decisions that needed none.
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { AnswerIds, isAsked, STOP, type Decision } from '../../import/decision';
import { capitalized } from '../../model/words/english';
import { printable } from '../../model/words/names';
import { AnswerList, type Answering } from './answering';
import { ShowPlace } from './places';
import { PositionsField } from './positions';

/** More choices than these go in a drop-down list. */
const MOST_BUTTONS = 6;

interface DecisionsProps extends Answering {
  readonly decisions: readonly Decision[];
  /** What stands between the questions and the other decisions. */
  readonly children: ComponentChildren;
}

export function Decisions({ decisions, children, ...answering }: DecisionsProps): JSX.Element {
  // A question keeps its place once it is answered, and with it the focus.
  const asked = useRef(new Set<string>()).current;
  for (const { id } of decisions.filter(isAsked)) asked.add(id);
  const [questions, others] = [true, false].map((isQuestion) =>
    decisions
      .filter(({ id }) => asked.has(id) === isQuestion)
      .map((decision) => <Question key={decision.id} decision={decision} {...answering} />),
  );
  return (
    <>
      <section aria-label="Questions" hidden={questions.length === 0}>
        {questions}
      </section>
      {children}
      <details class="decided" hidden={others.length === 0}>
        <summary>Decided without asking ({others.length})</summary>
        {others}
      </details>
    </>
  );
}

function Question({ decision, ...answering }: Answering & { readonly decision: Decision }): JSX.Element {
  const { id, question, choices, chosen, reason, status, at } = decision;
  const { pending, onAnswer } = answering;
  const isOpen = status === 'doubtful';
  const given = pending[id] ?? (isOpen ? undefined : chosen);
  const guess = choices.find(({ value }) => value === chosen)?.label ?? chosen;
  return (
    <div class={`question ${status}`} role="group" aria-label={printable(question)}>
      <p>
        <span class="sign" aria-hidden>
          {isAsked(decision) ? '?' : '✓'}
        </span>
        <strong>{printable(question)}</strong>
      </p>
      <div class="controls">
        {choices.length <= MOST_BUTTONS ? (
          choices.map(({ value, label, example }) => (
            <button
              key={value}
              aria-pressed={value === given}
              data-guess={value === chosen || undefined}
              onClick={() => onAnswer(id, value)}
            >
              {printable(capitalized(label))}
              {isOpen && value === chosen && value !== STOP && <small> (best guess)</small>}
              {example && <small class="example">{printable(example)}</small>}
            </button>
          ))
        ) : (
          <>
            <AnswerList id={id} choices={choices} chosen={chosen} label={printable(question)} {...answering} />
            {isOpen && (
              <button data-guess aria-label={`Confirm: ${printable(guess)}`} onClick={() => onAnswer(id, chosen)}>
                Confirm <small>(best guess)</small>
              </button>
            )}
          </>
        )}
        {id === AnswerIds.positions && <PositionsField label="Or type a number" positions={chosen} {...answering} />}
      </div>
      <p class="quiet">
        {status !== 'answered' && `${printable(capitalized(reason))} `}
        <ShowPlace table={at.table} row={at.rows?.[0]} column={at.columns?.[0]} />
      </p>
    </div>
  );
}

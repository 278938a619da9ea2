// A drop-down list that gives an answer.
import type { JSX } from 'preact';
import type { Answers, Decision } from '../../import/decision';
import { printable } from '../../model/words/names';

export interface Answering {
  /** Answers that the preview may not follow yet. */
  readonly pending: Answers;
  readonly onAnswer: (id: string, value: string) => void;
}

interface AnswerListProps extends Answering, Pick<Decision, 'id' | 'choices' | 'chosen'> {
  readonly label?: string;
  readonly tabIndex?: number;
}

export function AnswerList({ id, choices, chosen, label, tabIndex, pending, onAnswer }: AnswerListProps): JSX.Element {
  return (
    <select
      aria-label={label}
      tabIndex={tabIndex}
      value={pending[id] ?? chosen}
      onChange={({ currentTarget }) => onAnswer(id, currentTarget.value)}
    >
      {choices.map(({ value, label }) => (
        <option key={value} value={value}>
          {printable(label)}
        </option>
      ))}
    </select>
  );
}

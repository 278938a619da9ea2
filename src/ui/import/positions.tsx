// The field for the positions of jobs that state none.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { AnswerIds } from '../../import/decision';
import type { Answering } from './answering';

interface PositionsProps extends Answering {
  readonly label: string;
  readonly positions: string;
}

export function PositionsField({ label, positions, pending, onAnswer }: PositionsProps): JSX.Element {
  // So that a preview which arrives while someone types does not undo their typing.
  const [typed, setTyped] = useState<string>();
  return (
    <label>
      {label}{' '}
      <input
        type="number"
        min={1}
        required
        value={typed ?? pending[AnswerIds.positions] ?? positions}
        onInput={({ currentTarget }) => {
          setTyped(currentTarget.value);
          if (currentTarget.validity.valid) onAnswer(AnswerIds.positions, String(currentTarget.valueAsNumber));
        }}
        onBlur={() => setTyped(undefined)}
      />
    </label>
  );
}

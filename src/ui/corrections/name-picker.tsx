// A field that finds one of thousands of names.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { figure } from '../../model/words/english';
import { shownName } from '../../model/words/names';
import { searchFor, searchKey } from '../../model/words/search';

const MOST_OFFERED = 6;

interface PickerProps {
  readonly label: string;
  readonly names: readonly string[];
  /** With the name once the text leaves only one, and else with nothing. */
  readonly onPick: (name?: string) => void;
}

export function NamePicker({ label, names, onPick }: PickerProps): JSX.Element {
  const [text, setText] = useState('');
  const keys = useMemo(() => names.map(searchKey), [names]);
  const fitting = (typed: string): string[] => {
    if (typed.trim() === '') return [];
    const [fits, whole] = [searchFor(typed), searchKey(typed)];
    if (names.includes(typed)) return [typed];
    const same = names.filter((_, index) => keys[index] === whole);
    return same.length > 0 ? same : names.filter((_, index) => fits(keys[index]));
  };
  const found = useMemo(() => fitting(text), [text, names]);
  const type = (typed: string): void => {
    const now = fitting(typed);
    setText(typed);
    onPick(now.length === 1 ? now[0] : undefined);
  };
  return (
    <div class="picker">
      <label>
        {label}
        <input
          type="text"
          spellcheck={false}
          autocomplete="off"
          placeholder="Type part of the name"
          value={text}
          onInput={({ currentTarget }) => type(currentTarget.value)}
        />
      </label>
      <div class="found" aria-live="polite">
        {found.length === 0 && text.trim() !== '' && <span class="fault">No name has this in it.</span>}
        {found.length === 1 ? (
          <span class="picked">
            ✓ <bdi class="name">{shownName(found[0])}</bdi>
          </span>
        ) : (
          found.slice(0, MOST_OFFERED).map((name) => (
            <button
              type="button"
              onClick={({ currentTarget }) => {
                currentTarget.closest('.picker')?.querySelector('input')?.focus();
                type(name);
              }}
            >
              <bdi class="name">{shownName(name)}</bdi>
            </button>
          ))
        )}
        {found.length > MOST_OFFERED && <span class="quiet">and {figure(found.length - MOST_OFFERED)} more</span>}
      </div>
    </div>
  );
}

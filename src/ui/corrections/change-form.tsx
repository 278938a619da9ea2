// The changes that name a person or a job, each as a small form.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Correction } from '../../import/corrections/correction';
import { checkName, normalName } from '../../model/input/values';
import type { CoupleWord } from '../../model/market/own-lists';
import { shownName } from '../../model/words/names';
import type { Fault } from './cells';
import { NamePicker } from './name-picker';
import type { Setup } from './setup';

type Among = 'people' | 'singles' | 'jobs';

interface Change {
  readonly verb: string;
  readonly help: string;
  /** A field takes one of some names, any text, or one of a few labelled values. */
  readonly fields: readonly (readonly [label: string, takes: Among | 'text' | Readonly<Record<string, string>>])[];
  readonly make: (values: readonly string[], names: Record<Among, readonly string[]>) => Correction | Fault;
}

function newName(text: string, taken: readonly string[]): Fault | undefined {
  const fault = checkName(text) ?? (taken.includes(text) ? `${shownName(text)} is taken.` : undefined);
  return fault === undefined ? undefined : { fault };
}

const CHANGES: Readonly<Record<string, Change>> = {
  'Withdraw a person': {
    verb: 'Withdraw',
    help: 'They leave every list. A partner goes on alone.',
    fields: [['Person', 'people']],
    make: ([name]) => ({ kind: 'withdraw', side: 'person', name }),
  },
  'Withdraw a job': {
    verb: 'Withdraw',
    help: 'It leaves every list, and the choices after it move up.',
    fields: [['Job', 'jobs']],
    make: ([name]) => ({ kind: 'withdraw', side: 'job', name }),
  },
  'Fix a place': {
    verb: 'Fix',
    help: 'They get this job whatever the lists say. In a couple, fix both partners.',
    fields: [
      ['Person', 'people'],
      ['Job', 'jobs'],
    ],
    make: ([person, job]) => ({ kind: 'fix', person, job }),
  },
  'Bar from a job': {
    verb: 'Bar',
    help: 'This job will not take them.',
    fields: [
      ['Person', 'people'],
      ['Job', 'jobs'],
    ],
    make: ([person, job]) => ({ kind: 'bar', person, job }),
  },
  'Join a couple': {
    verb: 'Join',
    help: 'Their two lists become one list of pairs. Together means at one job, or at two of one group.',
    fields: [
      ['Person', 'singles'],
      ['Partner', 'singles'],
      [
        'They would be placed',
        {
          'together,apart,alone': 'Together, else apart, else one of them',
          'together,apart': 'Together, else apart',
          'together,alone': 'Together, else one of them',
          together: 'Only together',
        },
      ],
    ],
    make: ([person, partner, words]) =>
      person === partner
        ? { fault: 'Choose two people.' }
        : { kind: 'couple', person, partner, words: words.split(',') as CoupleWord[] },
  },
  'Rename a person': {
    verb: 'Rename',
    help: 'Results and letters have the new name.',
    fields: [
      ['Person', 'people'],
      ['New name', 'text'],
    ],
    make: ([name, to], { people }) => newName(to, people) ?? { kind: 'rename', side: 'person', name, to },
  },
  'Rename a job': {
    verb: 'Rename',
    help: "Give another job's name, and the two become that one.",
    fields: [
      ['Job', 'jobs'],
      ['New name', 'text'],
    ],
    make: ([name, to], { jobs }) =>
      newName(to, [name]) ??
      (jobs.includes(to) ? { kind: 'merge', job: name, into: to } : { kind: 'rename', side: 'job', name, to }),
  },
  'Add a job': {
    verb: 'Add',
    help: 'For a job that no table has. It starts with one position.',
    fields: [['Name', 'text']],
    make: ([job], { jobs }) => newName(job, jobs) ?? { kind: 'add-job', job },
  },
};

interface ChangesProps {
  readonly setup: Setup;
  readonly onCorrect: (added: readonly Correction[]) => void;
}

export function Changes({ setup, onCorrect }: ChangesProps): JSX.Element {
  const [open, setOpen] = useState<string>();
  const buttons = useRef<HTMLDivElement>(null);
  const close = (): void => {
    buttons.current?.querySelector<HTMLElement>('[aria-expanded=true]')?.focus();
    setOpen(undefined);
  };
  return (
    <>
      <div class="controls" ref={buttons}>
        {Object.keys(CHANGES).map((label) => (
          <button aria-expanded={label === open} onClick={() => setOpen(label === open ? undefined : label)}>
            {label}…
          </button>
        ))}
      </div>
      {open && <ChangeForm key={open} label={open} {...{ setup, onCorrect, close }} />}
    </>
  );
}

function ChangeForm({
  label,
  setup,
  onCorrect,
  close,
}: ChangesProps & { label: string; close: () => void }): JSX.Element {
  const { verb, help, fields, make } = CHANGES[label];
  const [values, setValues] = useState(
    fields.map(([, takes]) => (typeof takes === 'object' ? Object.keys(takes)[0] : '')),
  );
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => form.current?.querySelector('input')?.focus(), []);
  const names = useMemo(() => {
    const partners = new Set(setup.partners);
    const singles = setup.people.filter((name) => !partners.has(name));
    return { people: setup.people, singles, jobs: setup.jobs.map(({ name }) => name) };
  }, [setup]);
  const made = values.includes('') ? undefined : make(values, names);
  const set = (field: number, value = ''): void => setValues((last) => last.with(field, value));
  // A webview may not submit forms, so Enter is taken here.
  const submit = (): void => {
    if (!made || 'fault' in made)
      return form.current?.querySelectorAll('input')[Math.max(0, values.indexOf(''))].focus();
    onCorrect([made]);
    close();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') close();
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    submit();
  };
  return (
    <form class="change" ref={form} aria-label={label} onKeyDown={onKeyDown}>
      <p class="quiet">{help}</p>
      {fields.map(([title, takes], field) =>
        takes === 'text' ? (
          <label>
            {title}
            <input
              type="text"
              spellcheck={false}
              autocomplete="off"
              onInput={({ currentTarget }) => set(field, normalName(currentTarget.value.trim()))}
            />
          </label>
        ) : typeof takes === 'object' ? (
          <label>
            {title}
            <select onChange={({ currentTarget }) => set(field, currentTarget.value)}>
              {Object.entries(takes).map(([value, words]) => (
                <option value={value}>{words}</option>
              ))}
            </select>
          </label>
        ) : (
          <NamePicker label={title} names={names[takes]} onPick={(name) => set(field, name)} />
        ),
      )}
      <div class="controls">
        <button type="button" class="confirm" aria-disabled={!made || 'fault' in made} onClick={submit}>
          {verb}
        </button>
        <button type="button" onClick={close}>
          Cancel
        </button>
        <span class="fault" role="alert">
          {made && 'fault' in made && made.fault}
        </span>
      </div>
    </form>
  );
}

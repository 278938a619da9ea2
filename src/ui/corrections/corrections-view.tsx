// The part of the import view in which the market is corrected: spellings, the table of jobs, changes, and their list.
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { sizedJobs, withCorrections, withoutCorrection, type Correction } from '../../import/corrections/correction';
import type { UnknownName } from '../../import/corrections/spellings';
import { correctionText, idleCause } from '../../import/corrections/words';
import { count, figure } from '../../model/words/english';
import { printable } from '../../model/words/names';
import type { ImportPreview } from '../import/import-preview';
import type { ImportAction } from '../import/import-session';
import { Name } from '../panel/text';
import { withPending } from './cells';
import { Changes } from './change-form';
import { JobsTable } from './jobs-table';

const LATEST_SHOWN = 8;
/** Those that the tables of jobs and groups show, and that a paste makes by the dozen. */
const IN_TABLES: readonly Correction['kind'][] = ['positions', 'minimum', 'group', 'cap'];

interface CorrectingProps {
  readonly preview: ImportPreview;
  /** Ahead of the preview's while the tables are being read. */
  readonly corrections?: readonly Correction[];
  readonly onAction: (action: ImportAction) => void;
}

const spellingOf = ({ side, name, alike }: UnknownName): Correction[] =>
  alike === undefined ? [] : [{ kind: 'spelling', side, written: name, means: alike }];

/** A person who is ranked and has no row gets a question of their own, unless the name looks like a slip. */
export function Spellings({ preview, corrections, onAction }: CorrectingProps): JSX.Element | null {
  const unknown = preview.unknownNames?.filter(({ side, alike }) => side === 'job' || alike !== undefined) ?? [];
  if (unknown.length === 0) return null;
  const add = (added: Correction[]): void =>
    onAction({ kind: 'correct', corrections: withCorrections(corrections, added) });
  const likely = unknown.flatMap(spellingOf);
  return (
    <section class="remarks error spellings" aria-label="Names that no row has" tabIndex={-1}>
      <p>
        <strong>{count(unknown.length, 'name fits', 'names fit')} no row.</strong>{' '}
        <span class="quiet">Your choice holds for every cell that has the name.</span>
      </p>
      {unknown.map((each) => (
        <div class="controls" role="group" aria-label={printable(each.name)} key={each.side + each.name}>
          <strong>
            <Name text={each.name} />
          </strong>
          {each.alike !== undefined && (
            <button class="confirm" onClick={() => add(spellingOf(each))}>
              Read as <Name text={each.alike} />
            </button>
          )}
          {each.side === 'job' && (
            <button onClick={() => add([{ kind: 'add-job', job: each.name }])}>Add it as a job</button>
          )}
          <button onClick={() => add([{ kind: 'withdraw', side: each.side, name: each.name }])}>
            {each.side === 'job' ? 'Leave it out' : 'They have withdrawn'}
          </button>
        </div>
      ))}
      {likely.length > 1 && (
        <button class="confirm" onClick={() => add(likely)}>
          Accept {likely.length === 2 ? 'both' : `all ${figure(likely.length)}`} spellings
        </button>
      )}
    </section>
  );
}

export function Corrections({ preview, corrections = [], onAction }: CorrectingProps): JSX.Element | null {
  // A correction may make an error, and the way to mend it must stay.
  const known = useRef(preview.setup);
  known.current = preview.setup ?? (corrections.length > 0 ? known.current : undefined);
  const read = preview.setup ? preview.corrections : undefined;
  const setup = useMemo(() => {
    const isCell = ({ kind }: Correction): boolean => IN_TABLES.includes(kind);
    const done = new Set(read?.filter(isCell).map((each) => JSON.stringify(each)));
    const pending = corrections.filter((each) => isCell(each) && !done.has(JSON.stringify(each)));
    return known.current && withPending(known.current, pending);
  }, [known.current, read, corrections]);
  if (!setup && corrections.length === 0) return null;
  const set = (all: readonly Correction[]): void => onAction({ kind: 'correct', corrections: all });
  const onCorrect = (added: readonly Correction[]): void => set(withCorrections(corrections, added));
  const { tables } = preview.reading;
  const areOnlyNamed = tables.length > 0 && tables.every(({ holds }) => holds === 'applicants' || holds === 'grades');
  return (
    <section class="corrections" aria-label="Corrections">
      {setup && <JobsTable {...{ setup, areOnlyNamed, onCorrect }} sized={sizedJobs(corrections)} />}
      <h2>
        Corrections <small>Your files are never changed.</small>
      </h2>
      {setup && <Changes {...{ setup, onCorrect }} />}
      <Made {...{ preview, corrections, set }} />
    </section>
  );
}

interface MadeProps extends Pick<CorrectingProps, 'preview'> {
  readonly corrections: readonly Correction[];
  readonly set: (all: readonly Correction[]) => void;
}

function Made({ preview: { remarks }, corrections, set }: MadeProps): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const list = useRef<HTMLUListElement>(null);
  const notes = remarks.map(({ message }) => message);
  const rows = corrections.map((each, index) => ({ text: correctionText(each), cause: idleCause(each, notes), index }));
  const others = corrections.filter(({ kind }) => !IN_TABLES.includes(kind));
  const cells = corrections.length - others.length;
  const areCellsFolded = !showsAll && cells > LATEST_SHOWN;
  const latest = new Set((areCellsFolded ? others : corrections).slice(-LATEST_SHOWN));
  const shown = rows.filter(({ cause, index }) => showsAll || cause || latest.has(corrections[index])).reverse();
  const undo = (index: number): void => {
    list.current?.focus({ preventScroll: true });
    set(withoutCorrection(corrections, index));
  };
  return (
    <>
      <ul class="made" aria-label="Corrections that were made" ref={list} tabIndex={-1}>
        {shown.map(({ text, cause, index }) => (
          <li key={text}>
            <span>
              {text}
              {cause && <strong class="idle">Take care: {printable(cause)}.</strong>}
            </span>
            <button class="text link" aria-label={`Undo: ${text}`} onClick={() => undo(index)}>
              Undo
            </button>
          </li>
        ))}
        {areCellsFolded && <li>{count(cells, 'cell is', 'cells are')} set in the table above</li>}
      </ul>
      {shown.length < rows.length && (
        <button class="text link" onClick={() => setShowsAll(true)}>
          Show all {figure(rows.length)} corrections
        </button>
      )}
    </>
  );
}

// The import view: how tables were read, what is in doubt, and the market that results. It knows no host.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { sizedJobs } from '../../import/corrections/correction';
import { AnswerIds } from '../../import/decision';
import { MOST_FILES } from '../../import/reading';
import { count } from '../../model/words/english';
import { printable } from '../../model/words/names';
import { Corrections, Spellings } from '../corrections/corrections-view';
import { AwaitingApplicants } from './awaiting';
import type { ImportPreview } from './import-preview';
import { isReady, type ImportAction, type ImportState } from './import-session';
import { PositionsField } from './positions';
import { Misfits, Remarks } from './problems';
import { Decisions } from './questions';
import { Result } from './result';
import { TableCard } from './table-card';

export interface ImportViewProps {
  readonly state: ImportState;
  /** The primary button's name. */
  readonly acceptLabel: string;
  readonly onAction: (action: ImportAction) => void;
  readonly heading?: string;
  /** The host has copies of the files, so a corrected one must be added again. */
  readonly hasCopies?: boolean;
  /** The host's own controls: beside the files, and below them. */
  readonly fileControls?: ComponentChildren;
  readonly children?: ComponentChildren;
}

/** What keeps the market from being taken, the more basic first. */
const NEXT_STEPS = [
  '.obstacle button',
  '.spellings button',
  '.question.doubtful [data-guess]',
  '.remarks.error',
  '.misfit',
  '.add-file',
];

function focusNextStep(root: HTMLElement | null, steps: readonly string[]): void {
  steps
    .map((selector) => root?.querySelector<HTMLElement>(selector))
    .find((element) => element)
    ?.focus();
}

export function ImportView(props: ImportViewProps): JSX.Element {
  const { state, acceptLabel, onAction, heading = 'Import your tables', hasCopies, children } = props;
  const { preview, progress, obstacle, answers } = state;
  const root = useRef<HTMLDivElement>(null);
  const lastFocused = useRef<Element>();
  // An answer may take away the control that gave it.
  useLayoutEffect(() => {
    if (lastFocused.current?.isConnected === false && document.activeElement === document.body)
      focusNextStep(root.current, [...NEXT_STEPS.slice(0, 3), '.primary']);
  });
  const ready = isReady(state);
  const accept = (): void => {
    const refused = root.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    refused?.closest('details')?.setAttribute('open', '');
    isAccepted.current = !refused && progress !== undefined;
    if (refused) refused.focus();
    else if (ready) onAction({ kind: 'accept' });
    else if (progress === undefined) focusNextStep(root.current, NEXT_STEPS);
  };
  // Leaving a field for the button has the tables read again, and the click must outlast that.
  const isAccepted = useRef(false);
  useLayoutEffect(() => void (isAccepted.current && progress === undefined && accept()));
  const correcting = preview && { preview, corrections: state.corrections, onAction };
  const answering = {
    pending: progress === undefined ? {} : answers,
    onAnswer: (id: string, value: string) => onAction({ kind: 'answer', id, value }),
  };
  const [isJobsDenied, setJobsDenied] = useState(false);
  const isAwaiting = preview?.awaitsApplicants === true && !isJobsDenied;
  const [tone, status] = statusOf(isAwaiting ? { ...state, files: [], preview: undefined } : state);
  return (
    <div class="import" ref={root} onFocusIn={({ target }) => (lastFocused.current = target as Element)}>
      <header>
        <h1>{heading}</h1>
        <p id="import-status" class={tone} role="status">
          {status}
        </p>
        {progress !== undefined && <button onClick={() => onAction({ kind: 'cancel' })}>Cancel</button>}
        <button class="primary" aria-disabled={!ready} aria-describedby="import-status" onClick={accept}>
          {acceptLabel}
        </button>
      </header>
      <Files {...props} />
      {children}
      {obstacle !== undefined && (
        <div class="obstacle" role="alert">
          {obstacle.split('\n').map((line) => (
            <p>{printable(line)}</p>
          ))}
          <button onClick={() => onAction({ kind: 'retry' })}>Try again</button>
        </div>
      )}
      {isAwaiting && (
        <AwaitingApplicants onAdd={() => onAction({ kind: 'addFile' })} onDeny={() => setJobsDenied(true)} />
      )}
      {correcting && !isAwaiting && (
        <main class={obstacle === undefined ? '' : 'stale'} aria-busy={progress !== undefined}>
          <div class="reading">
            <Spellings {...correcting} />
            <Decisions decisions={preview.decisions} {...answering}>
              <Misfits preview={preview} />
              <Remarks remarks={preview.remarks} severity="error" hasCopies={hasCopies} />
              <Remarks remarks={preview.remarks} severity="warning" />
              {lacksPositions(preview) && (
                <PositionsField
                  label="People that each job can take"
                  positions={String(preview.reading.positions)}
                  {...answering}
                />
              )}
              <Corrections {...correcting} />
              {preview.tables.map((_, table) => (
                <TableCard key={table} preview={preview} table={table} {...answering} />
              ))}
              <Remarks remarks={preview.remarks} severity="note" />
            </Decisions>
          </div>
          <Result preview={preview} />
        </main>
      )}
    </div>
  );
}

/** No column gives them, and no question asks. */
function lacksPositions({ reading, decisions, setup, corrections }: ImportPreview): boolean {
  const sized = sizedJobs(corrections);
  if (setup?.jobs.every(({ name }) => sized.has(name))) return false;
  const isGiven = reading.tables.some(({ columns }) => columns.some(({ role }) => role === 'positions'));
  return reading.tables.length > 0 && !isGiven && decisions.every(({ id }) => id !== AnswerIds.positions);
}

function statusOf({ files, preview, progress, obstacle }: ImportState): [tone: string, text: string] {
  if (progress !== undefined) return ['quiet', `${progress}…`];
  if (obstacle !== undefined) return ['error', 'The tables were not read.'];
  if (!preview) return ['quiet', files.length === 0 ? "Add the file with people's choices." : ''];
  const doubts = preview.decisions.filter(({ status }) => status === 'doubtful').length;
  if (doubts > 0) return ['doubt', `Answer ${count(doubts, 'question')} to go on.`];
  if (!preview.account) return ['error', 'Something needs mending first.'];
  return ['good', '✓ Ready. Check that the lists look right.'];
}

function Files({
  state: { files, answers, preview },
  onAction,
  hasCopies,
  fileControls,
}: ImportViewProps): JSX.Element {
  return (
    <div class="controls files" role="group" aria-label="Files">
      {files.map((name, file) => (
        <span class="file" key={`${file} ${name}`}>
          <bdi>{printable(name)}</bdi>
          <button aria-label={`Remove ${printable(name)}`} onClick={() => onAction({ kind: 'removeFile', file })}>
            ×
          </button>
        </span>
      ))}
      {files.length < MOST_FILES && (
        <button key="add" class="add-file" onClick={() => onAction({ kind: 'addFile' })}>
          Add a file…
        </button>
      )}
      {fileControls}
      {files.length > 0 && !hasCopies && (
        <button key="retry" onClick={() => onAction({ kind: 'retry' })}>
          Reload
        </button>
      )}
      {Object.keys(answers).length > 0 && (
        <button key="forget" onClick={() => onAction({ kind: 'forgetAnswers' })}>
          Forget my answers
        </button>
      )}
      {files.length === 1 && preview?.tables.length !== 0 && !preview?.awaitsApplicants && (
        <span key="hint" class="quiet">
          If another file has the jobs, their positions or their choices, add it too.
        </span>
      )}
    </div>
  );
}

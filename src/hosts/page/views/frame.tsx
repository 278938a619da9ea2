// What surrounds every step: the masthead with the steps, notices, and the footer.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { version } from '../../../../package.json';
import { printable } from '../../../model/words/names';
import { embeddedLicences } from '../embedded';
import type { Visit } from '../visit';
import { Dialog } from './dialogs';
import { Icon } from './icons';

/** The build fills this in with the logo, as a `data:` address. */
declare const ICON: string;

const STEP_NAMES = ['Files', 'Check', 'Result'];
export type Step = 0 | 1 | 2;

export function Masthead({ visit, step }: { readonly visit: Visit; readonly step: Step }): JSX.Element {
  const { found, searching } = visit.state;
  const isReachable = (other: number): boolean =>
    searching === undefined && other !== step && (other === 1 ? step === 2 : other === 2 && found !== undefined);
  return (
    <header class="masthead">
      <span class="brand">
        <img src={ICON} alt="" width={28} height={28} />
        Matchwright
      </span>
      <ol aria-label="Steps">
        {STEP_NAMES.map((name, index) => {
          const label = (
            <>
              <span class="number" aria-hidden>
                {index < step ? '✓' : index + 1}
              </span>
              {name}
            </>
          );
          return (
            <li aria-current={index === step ? 'step' : undefined} class={index < step ? 'done' : ''}>
              {isReachable(index) ? (
                <button class="text" onClick={() => visit.set({ showsResult: index === 2, notice: undefined })}>
                  {label}
                </button>
              ) : (
                label
              )}
            </li>
          );
        })}
      </ol>
      <span class="private">
        <Icon name="lock" /> Your data stays on this computer
      </span>
      {step > 0 && (
        <span class="keeping">
          {visit.inputs.session.sources.length > 0 && (
            <button
              title="One file with your tables, corrections, goals and result. It holds everyone's lists."
              aria-busy={visit.state.writing === 'match'}
              onClick={() => void visit.save()}
            >
              Save this match
            </button>
          )}
          <button onClick={() => visit.startOver()}>Start over</button>
        </span>
      )}
    </header>
  );
}

export function Notice({ visit }: { readonly visit: Visit }): JSX.Element | null {
  const { notice } = visit.state;
  if (!notice) return null;
  const { text, isError, offer } = notice;
  return (
    <div class={isError ? 'notice error' : 'notice'} role="alert">
      <div>
        {text.split('\n').map((line) => (
          <p>{printable(line)}</p>
        ))}
      </div>
      {offer && <button onClick={offer.accept}>{offer.label}</button>}
      <button class="text" aria-label="Dismiss" onClick={() => visit.set({ notice: undefined })}>
        ×
      </button>
    </div>
  );
}

export function Footer(): JSX.Element {
  const [showsLicences, setShowsLicences] = useState(false);
  return (
    <footer>
      Matchwright {version} · This page works offline. It sends nothing and stores nothing. ·{' '}
      <button class="text link" onClick={() => setShowsLicences(true)}>
        Licences
      </button>
      {showsLicences && (
        <Dialog title="Licences" onClose={() => setShowsLicences(false)} isWide>
          <pre tabIndex={0}>{embeddedLicences()}</pre>
          <div class="actions">
            <button onClick={() => setShowsLicences(false)}>Close</button>
          </div>
        </Dialog>
      )}
    </footer>
  );
}

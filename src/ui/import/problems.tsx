// Errors, warnings and notes, and the layout that would work where nothing fits.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { capitalized, figure } from '../../model/words/english';
import { printable } from '../../model/words/names';
import type { ImportPreview, Remark } from './import-preview';
import { ShowPlace } from './places';

const FIRST_REMARKS = 3;
const HEADINGS = { error: 'To mend', warning: 'Worth a look', note: 'Notes' };

interface RemarksProps {
  readonly remarks: readonly Remark[];
  readonly severity: Remark['severity'];
  readonly hasCopies?: boolean;
}

export function Remarks({ remarks: all, severity, hasCopies }: RemarksProps): JSX.Element | null {
  const [showsAll, setShowsAll] = useState(false);
  const remarks = all.filter((each) => each.severity === severity);
  if (remarks.length === 0) return null;
  return (
    <section class={`remarks ${severity}`} aria-label={HEADINGS[severity]} tabIndex={-1}>
      <p>
        <strong>{HEADINGS[severity]}</strong>{' '}
        <span class="quiet">
          {severity === 'error' &&
            `Change what a column is, below. Or correct your file, save it and ${hasCopies ? 'add it again' : 'press Reload'}.`}
          {severity === 'warning' && 'These do not stop the import.'}
        </span>
      </p>
      <ul>
        {remarks.slice(0, showsAll ? undefined : FIRST_REMARKS).map(({ message, table, row, column }) => (
          <li>
            {printable(message)} <ShowPlace table={table} row={row} column={column} />
          </li>
        ))}
      </ul>
      {remarks.length > FIRST_REMARKS && (
        <button class="text link" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show ${figure(remarks.length - FIRST_REMARKS)} more`}
        </button>
      )}
    </section>
  );
}

export function Misfits({
  preview: { misfit: all = [], tables, decisions },
}: {
  readonly preview: ImportPreview;
}): JSX.Element {
  // An open question gives its own reason.
  const misfit = all.filter(
    ({ found }) => !decisions.some(({ reason, status }) => reason === found && status === 'doubtful'),
  );
  return (
    <>
      {misfit.map(({ table, found, example }) => (
        <section class="misfit" key={table} tabIndex={-1}>
          <p>
            <strong>
              <bdi>{printable(tables[table]?.title ?? '')}</bdi> could not be read{example.length > 0 && ' as choices'}.
            </strong>{' '}
            {printable(capitalized(found))}
          </p>
          {example.length > 0 && (
            <>
              <p class="quiet">Say what its columns are, below, or lay it out like this:</p>
              <div class="cells" role="group" aria-label="A layout that works" tabIndex={0}>
                <table>
                  {example.map((cells, row) => (
                    <tr class={row === 0 ? 'titles' : ''}>
                      {cells.map((cell) => (
                        <td>
                          <bdi>{printable(cell)}</bdi>
                        </td>
                      ))}
                    </tr>
                  ))}
                </table>
              </div>
            </>
          )}
        </section>
      ))}
    </>
  );
}

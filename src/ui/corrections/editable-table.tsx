// A table whose cells are typed or pasted into, each of which then is a correction.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import type { Correction } from '../../import/corrections/correction';
import { figure } from '../../model/words/english';
import { printable, shownName } from '../../model/words/names';
import { readPasted, type EditableColumn } from './cells';

const PAGE = 60;
/** Each correction has the tables read again, so typing settles first. */
const PAUSE_MS = 600;

interface TableProps<Row> {
  readonly what: string;
  readonly rows: readonly Row[];
  readonly columns: readonly EditableColumn<Row>[];
  /** Under a row's name, and under one of its fields. */
  readonly detailOf: (row: Row, column?: EditableColumn<Row>) => ComponentChildren;
  readonly onCorrect: (added: readonly Correction[]) => void;
}

export function EditableTable<Row extends { readonly name: string }>(props: TableProps<Row>): JSX.Element {
  const { what, rows, columns, detailOf, onCorrect } = props;
  const [shown, setShown] = useState(PAGE);
  const [refusal, setRefusal] = useState<{ row: number; fault: string }>();
  const paste = (text: string, row: number, column: number): void => {
    const read = readPasted(text, rows, row, columns.slice(column));
    setRefusal('fault' in read ? { row, fault: read.fault } : undefined);
    if (!('fault' in read)) onCorrect(read);
  };
  return (
    <>
      <table class="editable" aria-label={`${what}s`} onKeyDown={moveAmongFields}>
        <thead>
          <tr>
            <th>{what}</th>
            {columns.map(({ title }) => (
              <th>{title}</th>
            ))}
          </tr>
        </thead>
        {rows.slice(0, shown).map((row, index) => (
          <tbody key={row.name}>
            <tr>
              <th scope="row">
                <bdi class="name">{shownName(row.name)}</bdi> {detailOf(row)}
              </th>
              {columns.map((column, at) => (
                <td class={column.isNumber ? 'amount' : 'words'} data-title={column.title}>
                  <Field {...{ row, column, onCorrect }} onPaste={(text) => paste(text, index, at)} />
                  {detailOf(row, column)}
                </td>
              ))}
            </tr>
            {refusal?.row === index && (
              <tr>
                <td class="fault" role="alert" colSpan={columns.length + 1}>
                  Nothing was pasted. {printable(refusal.fault)}
                </td>
              </tr>
            )}
          </tbody>
        ))}
      </table>
      {rows.length > shown && (
        <button class="text link" onClick={() => setShown(shown + PAGE)}>
          Show more ({figure(rows.length - shown)} left)
        </button>
      )}
    </>
  );
}

interface FieldProps<Row> extends Pick<TableProps<Row>, 'onCorrect'> {
  readonly row: Row;
  readonly column: EditableColumn<Row>;
  readonly onPaste: (text: string) => void;
}

function Field<Row extends { readonly name: string }>(props: FieldProps<Row>): JSX.Element {
  const { row, column, onCorrect, onPaste } = props;
  // So that a preview which arrives while someone types does not undo their typing.
  const [typed, setTyped] = useState<string>();
  const id = useId();
  const isChanged = typed !== undefined && typed.trim() !== column.textOf(row);
  const read = isChanged ? column.read(typed.trim(), row) : undefined;
  const fault = read && 'fault' in read ? read.fault : undefined;
  const commit = useRef(() => {});
  commit.current = () => void (read && !('fault' in read) && onCorrect([read]));
  const input = useRef<HTMLInputElement>(null);
  const settle = (): void => {
    commit.current();
    if (fault === undefined && document.activeElement !== input.current) setTyped(undefined);
  };
  // A fault may also be mended in another field, as a minimum is by more positions.
  useEffect(() => {
    if (typed === undefined || fault !== undefined || !column.isNumber) return;
    const timer = setTimeout(settle, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed, fault]);
  return (
    <>
      <input
        ref={input}
        type="text"
        inputMode={column.isNumber ? 'numeric' : 'text'}
        spellcheck={false}
        autocomplete="off"
        aria-label={`${column.title} of ${printable(row.name)}`}
        aria-invalid={fault !== undefined}
        aria-describedby={fault && id}
        placeholder={column.placeholder}
        value={typed ?? column.textOf(row)}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onBlur={settle}
        onKeyDown={({ key }) => (key === 'Escape' ? setTyped(undefined) : key === 'Enter' && settle())}
        onPaste={(event) => {
          const text = event.clipboardData?.getData('text/plain') ?? '';
          if (!/[\t\n\r]/.test(text.trim())) return;
          event.preventDefault();
          setTyped(undefined);
          onPaste(text);
        }}
      />
      {fault && (
        <small id={id} class="fault" role="alert">
          {fault}
        </small>
      )}
    </>
  );
}

/** As in a spreadsheet. */
function moveAmongFields(event: KeyboardEvent): void {
  const field = event.target as HTMLElement;
  const [body, cell] = [field.closest('tbody'), field.closest('td')];
  const [above, below] = [body?.previousElementSibling, body?.nextElementSibling];
  const next = { ArrowUp: above, ArrowDown: below, Enter: below }[event.key];
  const target = cell && next?.firstElementChild?.children[cell.cellIndex].querySelector('input');
  if (!target || !(field instanceof HTMLInputElement)) return;
  event.preventDefault();
  target.focus();
  target.select();
}

// A table's first rows, with a role over each column and a mark at each doubt or remark.
import { Fragment, type JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { columnLetters } from '../../formats/tables/sheet';
import { AnswerIds, ROLE_LABELS } from '../../import/decision';
import type { ColumnReading } from '../../import/reading';
import { range } from '../../model/market/market';
import { count, ordinal } from '../../model/words/english';
import { printable } from '../../model/words/names';
import { AnswerList, type Answering } from './answering';
import type { ImportPreview } from './import-preview';
import { marksOf } from './marks';
import { placeId } from './places';

const ROLES = Object.entries(ROLE_LABELS).map(([value, label]) => ({ value, label }));
const SIGNS = { error: '✕', doubt: '?', warning: '!', note: 'i' };
/** A hundred columns at once, each with its list of roles, would hold up a click for half a second. */
const COLUMNS_A_FRAME = 12;

export interface TableProps extends Answering {
  readonly preview: ImportPreview;
  readonly table: number;
}

export function Cells({ preview, table, ...answering }: TableProps): JSX.Element {
  const { title, reading, rows, rowCount, columnCount } = preview.tables[table];
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const [drawn, setDrawn] = useState(COLUMNS_A_FRAME);
  const isWhole = drawn >= width;
  useEffect(() => void (isWhole || setDrawn(drawn + COLUMNS_A_FRAME)), [drawn, isWhole]);
  const columns = range(0, Math.min(drawn, width));
  // All roles are one stop for Tab, or a hundred columns would be a hundred stops.
  const [current, setCurrent] = useState(0);
  const marks = marksOf(preview, table);
  const scroller = useRef<HTMLDivElement>(null);
  // The column in question may be far to the right.
  useLayoutEffect(() => {
    const box = scroller.current;
    const marked = box?.querySelector('.marked.error, .marked.doubt');
    if (box && marked) scrollToShow(box, marked);
  }, [isWhole]);
  const roleOf = (column: number): ColumnReading => reading?.columns[column] ?? { role: 'unused' };
  const headerRow = reading?.headerRow ?? -1;
  const titles = rows.find(({ row }) => row === headerRow)?.cells ?? [];

  const placed = (row?: number, column?: number, text?: string): JSX.HTMLAttributes<HTMLTableCellElement> => {
    const id = placeId({ table, row, column });
    const here = marks.get(id) ?? [];
    const isUnused = column !== undefined && roleOf(column).role === 'unused';
    const lines = [...(text ? [text] : []), ...here.map(({ message }) => message)];
    return {
      id,
      tabIndex: here.length > 0 ? -1 : undefined,
      class: here.length > 0 ? `marked ${here[0].kind}` : isUnused ? 'unused' : undefined,
      title: lines.map(printable).join('\n') || undefined,
    };
  };
  const sign = (row?: number, column?: number): JSX.Element | undefined => {
    const [mark] = marks.get(placeId({ table, row, column })) ?? [];
    return (
      mark && (
        <span class="sign" role="img" aria-label={printable(mark.message)}>
          {SIGNS[mark.kind]}
        </span>
      )
    );
  };
  const gap = (length: number): JSX.Element | false =>
    length > 0 && (
      <tr class="gap">
        <td colSpan={columns.length + 1}>
          <small>{count(length, 'more row')}</small>
        </td>
      </tr>
    );

  return (
    <>
      <div
        class="cells"
        ref={scroller}
        role="group"
        aria-label={`Cells of ${printable(title)}`}
        tabIndex={reading ? undefined : 0}
      >
        <table>
          {reading && (
            <thead onKeyDown={moveAmongRoles}>
              <tr>
                <td class="number" />
                {columns.map((column) => {
                  const letters = reading.transposed ? String(column + 1) : columnLetters(column);
                  return (
                    <th key={column} scope="col" {...placed(undefined, column)} onFocusIn={() => setCurrent(column)}>
                      <small>
                        {sign(undefined, column)}
                        {letters} {detailOf(roleOf(column), reading.columns)}
                      </small>
                      <AnswerList
                        id={AnswerIds.role(table, column)}
                        choices={ROLES}
                        chosen={roleOf(column).role}
                        label={`Column ${letters}${titles[column] ? `, ${printable(titles[column])}` : ''}`}
                        tabIndex={column === Math.min(current, columns.length - 1) ? 0 : -1}
                        {...answering}
                      />
                    </th>
                  );
                })}
              </tr>
            </thead>
          )}
          <tbody>
            {rows.map(({ row, cells }, index) => (
              <Fragment key={row}>
                {gap(row - (rows[index - 1]?.row ?? -1) - 1)}
                <tr class={row === headerRow ? 'titles' : row < headerRow ? 'unused' : ''}>
                  <th scope="row" {...placed(row)}>
                    {sign(row)}
                    {reading?.transposed ? columnLetters(row) : row + 1}
                  </th>
                  {columns.map((column) => (
                    <td key={column} {...placed(row, column, cells[column])}>
                      <div>
                        {sign(row, column)}
                        <bdi>{printable(cells[column] ?? '')}</bdi>
                      </div>
                    </td>
                  ))}
                </tr>
              </Fragment>
            ))}
            {gap(rowCount - (rows.at(-1)?.row ?? -1) - 1)}
          </tbody>
        </table>
      </div>
      {columnCount > width && <small>And {count(columnCount - width, 'more column')}. </small>}
      {reading && <small class="keys">← and → go from column to column.</small>}
    </>
  );
}

/** By whole columns, so that the first in sight does not lose the start of its names. */
function scrollToShow(box: HTMLElement, cell: Element): void {
  const hidden = cell.getBoundingClientRect().right - box.getBoundingClientRect().right;
  const starts = [...(cell.parentElement?.children ?? [])].slice(1).map((each) => each.getBoundingClientRect().left);
  box.scrollLeft = starts.map((start) => start - starts[0]).find((offset) => offset >= hidden) ?? hidden;
}

function moveAmongRoles(event: JSX.TargetedKeyboardEvent<HTMLTableSectionElement>): void {
  const roles = [...event.currentTarget.querySelectorAll('select')];
  const here = roles.indexOf(event.target as HTMLSelectElement);
  const next = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: roles.length - 1 }[event.key];
  if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  roles[next]?.focus();
}

function detailOf(column: ColumnReading, columns: readonly ColumnReading[]): string {
  if ('best' in column) return 'levels' in column && column.levels ? '· in words' : `· ${column.best} is best`;
  if (column.role !== 'choice' || columns.some(({ role }) => role === 'rank')) return '';
  if (column.split === 'list') return '· a list, best first';
  const better = new Set(
    columns.flatMap((each) => (each.role === 'choice' && each.order < column.order ? each.order : [])),
  );
  return `· ${ordinal(better.size + 1)} choice${column.split ? 's' : ''}`;
}

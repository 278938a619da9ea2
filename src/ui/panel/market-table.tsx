// The table of a large market's people or jobs.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { figure } from '../../model/words/english';
import { searchFor, searchKey } from '../../model/words/search';
import { isSelected, type ViewProps } from './model';
import { compareValues, panelJobRows, panelPeopleRows, valueText, type Rows } from './rows';
import { hasLongNames } from './short-names';

const PAGE = 50;
/** A person's couple stands under their name, which leaves the width to the job. */
const COUPLE = 1;
const JOB = 2;
const SCOPES = { people: 'All people', blocking: 'People who block', unplaced: 'Unplaced people', jobs: 'Jobs' };

/** A large market, searchable and sortable, a page at a time. */
export function MarketTable({ model, selected, host }: ViewProps): JSX.Element {
  const { judgement } = model.shown;
  const [scope, setScope] = useState<keyof typeof SCOPES>('people');
  const [search, setSearch] = useState('');
  const [order, setOrder] = useState<{ column: number; direction: number }>();
  const [wantedPage, setPage] = useState(0);
  const { columns, rows } = useMemo(
    () => (scope === 'jobs' ? panelJobRows : panelPeopleRows)(judgement),
    [judgement, scope],
  );
  const isSearching = search.trim() !== '';
  const keys = useMemo(
    () => (isSearching ? searchKeys(rows, scope === 'jobs' ? [] : model.aliases) : []),
    [rows, isSearching],
  );
  const found = useMemo(() => {
    const fits = searchFor(search);
    const kept = rows.filter(
      ({ blocks, cells }, row) =>
        (!isSearching || fits(keys[row])) &&
        (scope === 'blocking' ? blocks : scope !== 'unplaced' || cells[JOB] === Infinity),
    );
    return order
      ? kept.sort((one, other) => order.direction * compareValues(one.cells[order.column], other.cells[order.column]))
      : kept;
  }, [rows, search, order]);
  const isIt = ({ subject }: (typeof rows)[number]): boolean => isSelected(selected, subject.side, subject.index);
  const page = Math.max(0, Math.min(wantedPage, Math.ceil(found.length / PAGE) - 1));
  const visible = found.slice(page * PAGE, (page + 1) * PAGE);
  const isLong = useMemo(() => hasLongNames(model.market), [model.market]);
  const top = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!visible.some(isIt) && found.some(isIt)) setPage(Math.floor(found.findIndex(isIt) / PAGE));
  }, [selected?.side, selected?.index]);
  const fromTop = <T,>(set: (value: T) => void, value: T): void => {
    set(value);
    setPage(0);
  };

  const turnTo = (next: number): void => {
    setPage(next);
    if (top.current && top.current.getBoundingClientRect().top < 0) top.current.scrollIntoView();
  };
  const isColumn = (column: number): boolean => scope === 'jobs' || column !== COUPLE;

  return (
    <div
      class={`market-table no-print ${scope === 'jobs' ? 'of-jobs' : 'of-people'}${isLong ? ' long' : ''}`}
      ref={top}
    >
      <div class="controls">
        <input
          type="search"
          placeholder="Search"
          aria-label="Search names"
          value={search}
          onInput={({ currentTarget }) => fromTop(setSearch, currentTarget.value)}
        />
        <select
          aria-label="Rows"
          value={scope}
          onChange={({ currentTarget }) => {
            setOrder(undefined);
            fromTop(setScope, currentTarget.value as typeof scope);
          }}
        >
          {Object.entries(SCOPES)
            .filter(([value]) => value !== 'blocking' || value === scope || judgement.blocking.length > 0)
            .map(([value, label]) => (
              <option value={value}>{label}</option>
            ))}
        </select>
        <span class="pager">
          <span class="quiet" role="status">
            {found.length === 0
              ? 'No rows'
              : `${figure(page * PAGE + 1)}–${figure(page * PAGE + visible.length)} of ${figure(found.length)}`}
          </span>
          <button aria-label="Previous page" aria-disabled={page === 0} onClick={() => turnTo(page - 1)}>
            ‹
          </button>
          <button
            aria-label="Next page"
            aria-disabled={(page + 1) * PAGE >= found.length}
            onClick={() => turnTo(page + 1)}
          >
            ›
          </button>
        </span>
      </div>
      <table>
        <thead>
          <tr>
            {columns.map(({ title }, column) => {
              const direction = order?.column === column ? order.direction : 0;
              return (
                isColumn(column) && (
                  <th aria-sort={direction === 0 ? 'none' : direction > 0 ? 'ascending' : 'descending'}>
                    <button class="text" onClick={() => fromTop(setOrder, { column, direction: -direction || 1 })}>
                      {title}
                      {direction === 0 ? '' : direction > 0 ? ' ▲' : ' ▼'}
                    </button>
                  </th>
                )
              );
            })}
          </tr>
        </thead>
        <tbody onKeyDown={moveAmongRows}>
          {visible.map((row, at) => (
            <tr class={isIt(row) ? 'selected' : ''} onClick={() => host.select(row.subject)}>
              <td>
                <button
                  class="text"
                  aria-pressed={isIt(row)}
                  tabIndex={at === Math.max(0, visible.findIndex(isIt)) ? 0 : -1}
                >
                  <bdi class="name">{valueText(row.cells[0])}</bdi>
                </button>{' '}
                {row.blocks && <strong class="blocks">blocks</strong>}{' '}
                {!isColumn(COUPLE) && row.cells[COUPLE] !== Infinity && (
                  <small class="partner">
                    <bdi>{valueText(row.cells[COUPLE])}</bdi>
                  </small>
                )}
              </td>
              {row.cells.map(
                (cell, column) =>
                  column > 0 &&
                  isColumn(column) && (
                    <td>
                      {column === JOB && cell === Infinity ? <i class="quiet">no job</i> : <bdi>{valueText(cell)}</bdi>}
                    </td>
                  ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A job's name is in many rows, and is folded once. */
function searchKeys(rows: Rows['rows'], aliases: readonly string[] = []): string[] {
  const known = new Map<string, string>();
  const keyOf = (text: string): string => known.get(text) ?? (known.set(text, searchKey(text)).get(text) as string);
  return rows.map(({ cells: [name, ...rest] }, row) => {
    const others = rest.flatMap((cell) => (typeof cell === 'string' ? keyOf(cell) : []));
    return [searchKey(`${valueText(name)}\n${aliases[row] ?? ''}`), ...others].join('\n');
  });
}

/** All rows are one stop for Tab, so that the explanation is the next. */
function moveAmongRows(event: KeyboardEvent): void {
  const row = (event.target as HTMLElement).closest('tr');
  const next = { ArrowUp: row?.previousElementSibling, ArrowDown: row?.nextElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.querySelector('button')?.focus();
}

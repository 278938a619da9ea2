// The table of a large market's people or jobs.
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { figure } from '../wording/english';
import { isSelected, type ViewProps } from './model';
import { Name } from './picture';
import { compareValues, panelJobRows, panelPeopleRows, valueText } from './rows';

const PAGE = 8;
const SCOPES = { people: 'All people', blocking: 'People who block', unplaced: 'Unplaced people', jobs: 'Jobs' };
const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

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
  const texts = useMemo(
    () => rows.map(({ cells }) => fold(cells.filter((cell) => typeof cell === 'string').join('\n'))),
    [rows],
  );
  const found = useMemo(() => {
    const wanted = fold(search.trim());
    const kept = rows.filter(
      ({ blocks, cells }, row) =>
        texts[row].includes(wanted) && (scope === 'blocking' ? blocks : scope !== 'unplaced' || cells[2] === Infinity),
    );
    return order
      ? kept.sort((one, other) => order.direction * compareValues(one.cells[order.column], other.cells[order.column]))
      : kept;
  }, [rows, search, order]);
  const page = Math.max(0, Math.min(wantedPage, Math.ceil(found.length / PAGE) - 1));
  const visible = found.slice(page * PAGE, (page + 1) * PAGE);
  useEffect(() => {
    const isIt = ({ subject }: (typeof rows)[number]): boolean => isSelected(selected, subject.side, subject.index);
    if (!visible.some(isIt) && found.some(isIt)) setPage(Math.floor(found.findIndex(isIt) / PAGE));
  }, [selected?.side, selected?.index]);
  const fromTop = <T,>(set: (value: T) => void, value: T): void => {
    set(value);
    setPage(0);
  };

  return (
    <div class="market-table no-print">
      <div class="controls">
        <input
          type="search"
          placeholder="Search names"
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
          {Object.entries(SCOPES).map(([value, label]) => (
            <option value={value}>{label}</option>
          ))}
        </select>
        <span class="pager">
          <span class="quiet" role="status">
            {found.length === 0
              ? 'No rows'
              : `${figure(page * PAGE + 1)}–${figure(page * PAGE + visible.length)} of ${figure(found.length)}`}
          </span>
          <button aria-label="Previous page" aria-disabled={page === 0} onClick={() => setPage(page - 1)}>
            ‹
          </button>
          <button
            aria-label="Next page"
            aria-disabled={(page + 1) * PAGE >= found.length}
            onClick={() => setPage(page + 1)}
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
                <th aria-sort={direction === 0 ? 'none' : direction > 0 ? 'ascending' : 'descending'}>
                  <button class="text" onClick={() => fromTop(setOrder, { column, direction: -direction || 1 })}>
                    {title}
                    {direction === 0 ? '' : direction > 0 ? ' ▲' : ' ▼'}
                  </button>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {visible.map(({ subject, cells, blocks }) => (
            <tr
              class={isSelected(selected, subject.side, subject.index) ? 'selected' : ''}
              onClick={() => host.select(subject)}
            >
              <td>
                <button class="text" aria-pressed={isSelected(selected, subject.side, subject.index)}>
                  <Name text={valueText(cells[0])} />
                </button>{' '}
                {blocks && <strong class="blocks">blocks</strong>}
              </td>
              {cells.slice(1).map((cell) => (
                <td>
                  <Name text={valueText(cell)} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

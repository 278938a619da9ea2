// One table: what it holds, where its titles are and which way it runs, over its first rows.
import type { JSX } from 'preact';
import { AnswerIds, HOLDING_LABELS } from '../../import/decision';
import { range } from '../../model/market/market';
import { count } from '../../model/words/english';
import { printable } from '../../model/words/names';
import { AnswerList } from './answering';
import { Cells, type TableProps } from './cells';
import { placeId } from './places';

const HOLDINGS = Object.entries(HOLDING_LABELS).map(([value, label]) => ({ value, label }));
const DIRECTIONS = [
  { value: 'no', label: 'Along a row' },
  { value: 'yes', label: 'Down a column' },
];
const HEADER_ROWS = 10;

export function TableCard({ preview, table, ...answering }: TableProps): JSX.Element {
  const { title, reading, rowCount, columnCount } = preview.tables[table];
  const isTurned = reading?.transposed === true;
  const [rows, columns] = isTurned ? [columnCount, rowCount] : [rowCount, columnCount];
  const headers = range(0, Math.min(rowCount, Math.max(HEADER_ROWS, (reading?.headerRow ?? 0) + 1))).map((row) => ({
    value: String(row),
    label: `In ${isTurned ? 'column' : 'row'} ${row + 1}`,
  }));
  return (
    <section class="table-card" id={placeId({ table })} aria-label={printable(title)} tabIndex={-1}>
      <h2>
        <bdi>{printable(title)}</bdi>{' '}
        <small>
          {count(rows, 'row')}, {count(columns, 'column')}
          {isTurned && ', shown turned'}
        </small>
      </h2>
      <div class="controls">
        <label>
          Holds{' '}
          <AnswerList
            id={AnswerIds.holds(table)}
            choices={HOLDINGS}
            chosen={reading?.holds ?? 'nothing'}
            {...answering}
          />
        </label>
        {reading && (
          <>
            <label>
              Titles{' '}
              <AnswerList
                id={AnswerIds.header(table)}
                choices={[{ value: 'none', label: 'None' }, ...headers]}
                chosen={String(reading.headerRow ?? 'none')}
                {...answering}
              />
            </label>
            <label>
              Each list runs{' '}
              <AnswerList
                id={AnswerIds.transposed(table)}
                choices={DIRECTIONS}
                chosen={isTurned ? 'yes' : 'no'}
                {...answering}
              />
            </label>
          </>
        )}
      </div>
      <Cells preview={preview} table={table} {...answering} />
    </section>
  );
}

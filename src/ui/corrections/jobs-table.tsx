// The tables in which jobs get their positions, minimums and groups, and groups their caps.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Correction } from '../../import/corrections/correction';
import { count, figure } from '../../model/words/english';
import { printable } from '../../model/words/names';
import { compareValues } from '../panel/rows';
import { CAP, groupColumn, MINIMUM, POSITIONS } from './cells';
import { EditableTable } from './editable-table';
import type { JobSetup, Setup } from './setup';

interface JobsTableProps {
  readonly setup: Setup;
  /** No table has the jobs, so they have no order of their own, and no positions. */
  readonly areOnlyNamed: boolean;
  /** The jobs whose positions were typed. */
  readonly sized: ReadonlySet<string>;
  readonly onCorrect: (added: readonly Correction[]) => void;
}

export function JobsTable({ setup, areOnlyNamed, sized, onCorrect }: JobsTableProps): JSX.Element {
  const isUnsized = ({ name }: JobSetup): boolean => areOnlyNamed && !sized.has(name);
  const [isChosenOpen, setOpen] = useState<boolean>();
  const isOpen = isChosenOpen ?? setup.jobs.some(isUnsized);
  const { people } = setup;
  const groups = setup.groups.toSorted((one, other) => compareValues(one.name, other.name));
  const jobs = useMemo(
    () => (areOnlyNamed ? setup.jobs.toSorted((one, other) => compareValues(one.name, other.name)) : setup.jobs),
    [setup.jobs, areOnlyNamed],
  );
  const total = (some: readonly JobSetup[]): number => some.reduce((sum, { positions }) => sum + positions, 0);
  const sizeOf = (some: readonly JobSetup[]): string =>
    `${count(some.length, 'job')} with ${count(total(some), 'position')}`;
  return (
    <details class="jobs-table" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <strong>Positions, minimums and groups</strong>{' '}
        <span class="quiet">
          {sizeOf(jobs)}, for {count(people.length, 'person', 'people')}
        </span>
      </summary>
      {isOpen && (
        <>
          <p class="quiet">
            Type, or paste a column from your spreadsheet, with or without the names beside it. Jobs that share a
            supervisor or a region are a group, which can have a cap.
          </p>
          <EditableTable
            what="Job"
            rows={jobs}
            columns={[POSITIONS, MINIMUM, groupColumn(setup)]}
            detailOf={(job, column) =>
              column ? (
                column === MINIMUM && <Shortfall job={job} onCorrect={onCorrect} />
              ) : (
                <small>
                  {figure(job.firsts)} put it first{sized.size > 0 && isUnsized(job) && ' · positions not typed'}
                </small>
              )
            }
            onCorrect={onCorrect}
          />
          {groups.length > 0 && (
            <EditableTable
              what="Group"
              rows={groups}
              columns={[CAP]}
              detailOf={({ name }, column) => {
                const own = column ? [] : jobs.filter(({ group }) => group === name);
                return own.length > 0 && <small>{sizeOf(own)}</small>;
              }}
              onCorrect={onCorrect}
            />
          )}
        </>
      )}
    </details>
  );
}

function Shortfall({ job, onCorrect }: { job: JobSetup } & Pick<JobsTableProps, 'onCorrect'>): JSX.Element | null {
  const { name, minimum, mayClose } = job;
  if (minimum === 0) return null;
  return (
    <select
      aria-label={`With fewer, ${printable(name)}`}
      value={String(mayClose)}
      onChange={({ currentTarget }) =>
        onCorrect([{ kind: 'minimum', job: name, minimum, mayClose: currentTarget.value === 'true' }])
      }
    >
      <option value="true">or it closes</option>
      <option value="false">always</option>
    </select>
  );
}

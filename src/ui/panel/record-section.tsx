// A result's record in a report.
import type { JSX } from 'preact';
import type { ResultRecord } from '../../model/record/record';
import { recordLines } from '../../model/record/record-lines';

export function RecordSection({ record }: { readonly record: ResultRecord }): JSX.Element {
  return (
    <section class="record">
      <h2>Record of this result</h2>
      <ul>
        {recordLines(record).map((line) => (
          <li>{line}</li>
        ))}
      </ul>
    </section>
  );
}

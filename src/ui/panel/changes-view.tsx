// Who has moved since an earlier result.
import type { JSX } from 'preact';
import type { Market } from '../../model/market/market';
import type { Subject } from '../../model/market/subject';
import type { Changes } from '../../results/closest';
import { Moves } from './moves-table';
import { Sentence } from './text';

interface ChangesProps {
  readonly market: Market;
  readonly changes: Changes;
  readonly selected?: Subject;
  readonly select: (subject: Subject) => void;
}

export function ChangesView({ changes: { summary, moves, remarks }, ...props }: ChangesProps): JSX.Element {
  return (
    <section class="box movers" aria-label="Who moved">
      <h2>Since the earlier result, {summary}</h2>
      {moves.length > 0 && (
        <div class="rows">
          <Moves moves={moves} {...props} />
        </div>
      )}
      {remarks.map((text) => (
        <p class="quiet">
          <Sentence text={text} />
        </p>
      ))}
    </section>
  );
}

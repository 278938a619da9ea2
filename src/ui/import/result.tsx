// The account of an import, and the first lists of each side.
import type { JSX } from 'preact';
import { count, figure } from '../../model/words/english';
import { printable } from '../../model/words/names';
import type { ImportPreview, ListPreview } from './import-preview';

const SIDES = { applicants: 'What people want', jobs: 'Whom jobs want' } as const;
const [FIRST_TIERS, FIRST_OF_TIER] = [5, 4];

export function Result({ preview: { account, lists } }: { readonly preview: ImportPreview }): JSX.Element {
  return (
    <aside class="result" aria-label="What you get" tabIndex={0}>
      <h2>What you get</h2>
      {!account && <p class="quiet">Everyone's lists appear here once the tables can be read.</p>}
      {account?.map((line, at) => (
        <p class={at === 0 ? 'size' : 'quiet'}>{printable(line)}</p>
      ))}
      {lists &&
        (['applicants', 'jobs'] as const).map((side) => {
          const { total, first } = lists[side];
          return (
            <section key={side} aria-label={SIDES[side]}>
              <h3>
                {SIDES[side]} {total > first.length && <small>{`${first.length} of ${figure(total)} lists`}</small>}
              </h3>
              {first.map((list) => (
                <List {...list} />
              ))}
            </section>
          );
        })}
    </aside>
  );
}

function List({ name, positions, tiers, isOpen, except, rule }: ListPreview): JSX.Element {
  const more = tiers.slice(FIRST_TIERS).flat().length;
  return (
    <div class="list">
      <strong>
        <bdi>{printable(name)}</bdi>
      </strong>{' '}
      <small>
        {printable([positions !== undefined && count(positions, 'position'), rule].filter(Boolean).join(', '))}
      </small>
      <ol>
        {tiers.slice(0, FIRST_TIERS).map((tier, index) => (
          <li>
            <span class="rank">{index + 1}</span>
            <span>
              {tier.slice(0, FIRST_OF_TIER).map((entry, place) => (
                <>
                  {place > 0 && <span class="quiet"> or </span>}
                  <bdi>{printable(entry)}</bdi>
                </>
              ))}
              {tier.length > FIRST_OF_TIER && <span class="quiet"> or {figure(tier.length - FIRST_OF_TIER)} more</span>}
            </span>
          </li>
        ))}
        {more > 0 && <li class="quiet">and {figure(more)} more</li>}
        {isOpen && (
          <li class="quiet">
            {tiers.length > 0 ? 'then anyone else' : 'anyone'}
            {except && ` but ${printable(except)}`}
          </li>
        )}
        {!isOpen && tiers.length === 0 && <li class="quiet">an empty list</li>}
      </ol>
    </div>
  );
}

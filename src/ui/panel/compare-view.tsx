// The view that compares two matchings.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { movesBetween } from '../../model/market/moves';
import { isSameMarket } from '../../model/market/same-market';
import { findSubject, nameOf } from '../../model/market/subject';
import { capitalized } from '../../model/words/english';
import { isSameClass, joinAndMeet } from '../../paper/theory/lattice';
import { movesSummary } from '../../results/moves';
import { Explanation } from './explanation';
import { castOf, judgedLinks } from './figure';
import { firstSubject, isSmall, type Judged, type ViewProps } from './model';
import { Moves } from './moves-table';
import { Picture } from './picture';
import { hasLongNames } from './short-names';
import { figuresOf } from './stability-view';

/** Two matchings side by side. `earlier` are those that were shown before, perhaps of the market before an edit. */
export function CompareView({
  model,
  selected,
  host,
  earlier,
}: ViewProps & { readonly earlier: readonly Judged[] }): JSX.Element {
  const all = [model.shown, ...earlier, ...(model.earlier ? [model.earlier] : []), model.pi, ...model.others];
  const candidates = all.filter(({ label }, index) => all.findIndex((each) => each.label === label) === index);
  const [labels, setLabels] = useState<(string | undefined)[]>([]);
  const [isExplaining, setExplaining] = useState(false);
  const sides = [candidates.at(1) ?? model.shown, model.shown].map(
    (fallback, side) => candidates.find(({ label }) => label === labels[side]) ?? fallback,
  );
  const [before, after] = sides.map(({ judgement }) => judgement);
  const moves = useMemo(() => movesBetween(before, after), [before, after]);
  if (candidates.length < 2) {
    return (
      <p class="quiet">
        There is only one matching so far. Edit the market, find a stable matching or write a matching block to see who
        gains and who loses.
      </p>
    );
  }
  const [figuresBefore, figuresAfter] = [figuresOf(before), figuresOf(after)];
  const select = (from: typeof before, subject: Parameters<typeof host.select>[0]): void => {
    const current = findSubject(model.market, nameOf(from.market, subject));
    if (!current) return;
    host.select(current);
    setExplaining(true);
  };
  const hasLattice =
    moves.length > 0 &&
    [before, after].every(({ market }) => isSameMarket(market, model.market)) &&
    isSameClass(before, after);
  const pictured = selected ?? firstSubject(model);
  const isLong = hasLongNames(model.market);
  return (
    <div class="compare">
      <div class="main">
        <table class="versus">
          <thead>
            <tr>
              <td />
              {sides.map(({ label }, side) => (
                <th>
                  <select
                    aria-label={side === 0 ? 'From' : 'To'}
                    value={label}
                    onChange={({ currentTarget }) =>
                      setLabels(sides.map((each, at) => (at === side ? currentTarget.value : each.label)))
                    }
                  >
                    {candidates.map((each) => (
                      <option selected={each.label === label} value={each.label}>
                        {each.label}
                      </option>
                    ))}
                  </select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {figuresBefore.map(([label, value], row) => (
              <tr>
                <th scope="row">{label}</th>
                <td>{value}</td>
                <td class={value === figuresAfter[row][1] ? '' : 'changed'}>{figuresAfter[row][1]}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <h4 role="status">{capitalized(movesSummary(moves))}</h4>
        <Moves
          market={after.market}
          moves={moves}
          selected={isExplaining && after.market === model.market ? selected : undefined}
          select={(subject) => select(after, subject)}
        />
        {hasLattice && (
          <p class="controls no-print">
            Both are in one class.
            <button onClick={() => host.show('Join', joinAndMeet(before, after).join)}>Show their join</button>
            <button onClick={() => host.show('Meet', joinAndMeet(before, after).meet)}>Show their meet</button>
          </p>
        )}
        <div class={isLong ? 'halves roomy' : 'halves'}>
          {sides.map(({ label, judgement }) => {
            if (!isSmall(judgement.market) && !pictured) return null;
            const cast = castOf(judgement, pictured && findSubject(judgement.market, nameOf(model.market, pictured)));
            return (
              <div>
                <h4>{label}</h4>
                <Picture
                  judgement={judgement}
                  cast={cast}
                  links={judgedLinks(judgement, cast)}
                  select={(subject) => select(judgement, subject)}
                />
              </div>
            );
          })}
        </div>
      </div>
      {isExplaining && selected && (
        <Explanation model={model} subject={selected} onClose={() => setExplaining(false)} />
      )}
    </div>
  );
}

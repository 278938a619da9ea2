// The view that compares two matchings.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { isSameClass, joinAndMeet } from '../analysis/lattice';
import { type Move, movesBetween } from '../analysis/moves';
import { isSameMarket } from '../market/same-market';
import { findSubject, nameOf } from '../market/subject';
import { capitalized, figure } from '../wording/english';
import { movesSummary } from '../wording/moves';
import { spellJobs } from '../wording/names';
import { castOf, judgedLinks } from './figure';
import { isSmall, type Judged, type ViewProps } from './model';
import { Name, Picture } from './picture';
import { figuresOf } from './summary-view';

const MOST_MOVES = 300;
const EFFECTS: Readonly<Record<Move['effect'], string>> = { gains: '▲ gains', loses: '▼ loses', moves: '◆ moves' };

/** Two matchings side by side. `earlier` are those that were shown before, perhaps of the market before an edit. */
export function CompareView({
  model,
  selected,
  host,
  earlier,
}: ViewProps & { readonly earlier: readonly Judged[] }): JSX.Element {
  const all = [model.shown, ...earlier, model.pi, ...model.others];
  const candidates = all.filter(({ label }, index) => all.findIndex((each) => each.label === label) === index);
  const [labels, setLabels] = useState<(string | undefined)[]>([]);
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
    if (current) host.select(current);
  };
  const hasLattice =
    moves.length > 0 &&
    [before, after].every(({ market }) => isSameMarket(market, model.market)) &&
    isSameClass(before, after);
  return (
    <>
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
      <table class="moves">
        <tbody>
          {moves.slice(0, MOST_MOVES).map(({ applicant, from, to, effect }) => (
            <tr>
              <td>
                <button class="text" onClick={() => select(after, { side: 'applicant', index: applicant })}>
                  <Name text={after.market.applicantNames[applicant]} />
                </button>
              </td>
              <td class={effect}>{EFFECTS[effect]}</td>
              <td>
                {spellJobs(from)} → {spellJobs(to)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {moves.length > MOST_MOVES && <p class="quiet">… and {figure(moves.length - MOST_MOVES)} more</p>}
      {hasLattice && (
        <p class="controls no-print">
          Both are in one class.
          <button onClick={() => host.show('Join', joinAndMeet(before, after).join)}>Show their join</button>
          <button onClick={() => host.show('Meet', joinAndMeet(before, after).meet)}>Show their meet</button>
        </p>
      )}
      <div class="halves">
        {sides.map(({ label, judgement }) => {
          if (!isSmall(judgement.market) && !selected) return null;
          const cast = castOf(judgement, selected && findSubject(judgement.market, nameOf(model.market, selected)));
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
    </>
  );
}

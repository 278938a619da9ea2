// The view of the shown matching, with its coalitions and the selected one's reasons.
import type { JSX } from 'preact';
import type { Subject } from '../market/subject';
import { nameOf } from '../market/subject';
import { coalitionSentence } from '../wording/coalitions';
import { figure } from '../wording/english';
import { explain } from '../wording/explanations';
import { standingText } from '../wording/ties';
import { VERDICT_MEANINGS } from '../wording/verdict';
import { castOf, judgedLinks } from './figure';
import { MarketTable } from './market-table';
import { isSmall, type ViewProps } from './model';
import { Name, Picture } from './picture';
import { Sentence } from './text';

const [SHORT_LIST, MOST_REASONS, MOST_COALITIONS] = [8, 300, 20];

export function MatchingView(props: ViewProps): JSX.Element {
  const { model, selected, host } = props;
  const { judgement } = model.shown;
  const cast = castOf(judgement, selected);
  return (
    <div class={isSmall(model.market) ? 'split small' : 'split'}>
      {!isSmall(model.market) && <MarketTable {...props} />}
      <div class="main">
        {!isSmall(model.market) && (
          <p class="quiet">
            {selected?.side === 'job'
              ? 'Its people, and the first that it would rather have'
              : 'The jobs they want most, and who holds the last position there'}
          </p>
        )}
        <Picture
          judgement={judgement}
          cast={cast}
          links={judgedLinks(judgement, cast, selected)}
          selected={selected}
          select={host.select}
        />
      </div>
      <aside class="explanation" aria-live="polite" aria-label="Explanation" tabIndex={0}>
        {selected ? <Explanation {...props} subject={selected} /> : <Overview {...props} />}
      </aside>
    </div>
  );
}

function Explanation({ model, subject }: ViewProps & { readonly subject: Subject }): JSX.Element {
  const trace = model.shown === model.pi ? model.trace : undefined;
  const { outcome, heading, reasons, rest } = explain(model.shown.judgement, subject, trace, MOST_REASONS, {
    lottery: model.lottery,
  });
  // A coalition must not be lost far down a long list.
  const ordered =
    reasons.length <= SHORT_LIST
      ? reasons
      : reasons.toSorted((one, other) => Number(other.kind === 'blocking') - Number(one.kind === 'blocking'));
  return (
    <>
      <h3>
        <Name text={nameOf(model.market, subject).name} />
      </h3>
      <p>
        <Sentence text={outcome[0]} />
      </p>
      {outcome.slice(1).map((line) => (
        <p class="quiet">
          <Sentence text={line} />
        </p>
      ))}
      <h4>
        <Sentence text={heading} />
      </h4>
      <ol class="reasons">
        {ordered.map(({ standing, entry, kind, text }) => (
          <li class={kind}>
            <small>{standingText(standing)}</small>
            <span>
              <strong>
                <Sentence text={entry} />
              </strong>
              <Sentence text={text} />{' '}
            </span>
          </li>
        ))}
      </ol>
      {rest && <p class="quiet">{rest}</p>}
    </>
  );
}

function Overview({ model, host }: ViewProps): JSX.Element {
  const { judgement } = model.shown;
  const { market, blocking, verdict } = judgement;
  return (
    <>
      <p>{VERDICT_MEANINGS[verdict]}</p>
      <ul class="reasons">
        {blocking.slice(0, MOST_COALITIONS).map((option) => (
          <li class="blocking">
            <button
              class="text"
              onClick={() => host.select({ side: 'applicant', index: market.applicantOfOption[option] })}
            >
              <Sentence text={coalitionSentence(judgement, option)} />
            </button>
          </li>
        ))}
      </ul>
      {blocking.length > MOST_COALITIONS && <p class="quiet">… and {figure(blocking.length - MOST_COALITIONS)} more</p>}
      <p class="quiet no-print">Select a person, couple or job to see why they got this and nothing better.</p>
    </>
  );
}

// The view of the shown matching, with its coalitions and the selected one's reasons.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { brokenSentence } from '../../model/words/broken-rules';
import { coalitionSentence } from '../../model/words/coalitions';
import { capped, figure } from '../../model/words/english';
import { ruleEffectLines } from '../../results/rule-effects';
import { verdictMeaning } from '../../results/verdict';
import { Explanation } from './explanation';
import { castOf, judgedLinks } from './figure';
import { MarketTable } from './market-table';
import { isSelected, isSmall, splitClass, type Host, type ViewProps } from './model';
import { Picture } from './picture';
import { Sentence } from './text';

const MOST_COALITIONS = 20;

export function MatchingView({
  model,
  selected,
  host: outer,
  explains,
}: ViewProps & { readonly explains?: number }): JSX.Element {
  const [closed, setClosed] = useState<typeof selected>();
  useLayoutEffect(() => setClosed(undefined), [explains]);
  const subject = selected && !isSelected(closed, selected.side, selected.index) ? selected : undefined;
  const hasMounted = useRef(false);
  useLayoutEffect(() => void (hasMounted.current = true), []);
  const host: Host = {
    ...outer,
    select(next) {
      setClosed(undefined);
      outer.select(next);
    },
  };
  const props = { model, selected: subject, host };
  const isWhole = isSmall(model.market);
  return (
    <div class={splitClass(model.market)}>
      <div class="main">{isWhole ? <JudgedPicture {...props} /> : <MarketTable {...props} />}</div>
      {subject ? (
        <Explanation model={model} subject={subject} isInitial={!hasMounted.current} onClose={() => setClosed(subject)}>
          {!isWhole && (
            <>
              <h4>
                {subject.side === 'job'
                  ? 'Its people, and the first that it would rather have'
                  : 'The jobs they want most, and who holds the last position there'}
              </h4>
              <JudgedPicture {...props} />
            </>
          )}
        </Explanation>
      ) : (
        <Overview {...props} />
      )}
    </div>
  );
}

function JudgedPicture({ model, selected, host }: ViewProps): JSX.Element {
  const { judgement } = model.shown;
  const cast = castOf(judgement, selected);
  const links = judgedLinks(judgement, cast, selected);
  return <Picture judgement={judgement} cast={cast} links={links} selected={selected} select={host.select} />;
}

function Overview({ model, host }: ViewProps): JSX.Element {
  const { judgement } = model.shown;
  const { market, blocking } = judgement;
  const effects = useMemo(() => ruleEffectLines(judgement), [judgement]);
  return (
    <aside class="explanation" aria-label="Explanation" tabIndex={0}>
      <p>{verdictMeaning(judgement, model.trouble?.exists)}</p>
      <ul class="reasons">
        {capped(judgement.keeping?.broken ?? [], (rule) => brokenSentence(judgement, rule), MOST_COALITIONS).map(
          (line) => (
            <li class="broken">
              <span class="why">
                <Sentence text={line} />
              </span>
            </li>
          ),
        )}
        {blocking.slice(0, MOST_COALITIONS).map((option) => (
          <li class="blocking">
            <button
              class="text why"
              onClick={() => host.select({ side: 'applicant', index: market.applicantOfOption[option] })}
            >
              <Sentence text={coalitionSentence(judgement, option)} />
            </button>
          </li>
        ))}
      </ul>
      {blocking.length > MOST_COALITIONS && <p class="quiet">… and {figure(blocking.length - MOST_COALITIONS)} more</p>}
      {effects.map((line) => (
        <p class="why">
          <Sentence text={line} />
        </p>
      ))}
      <p class="quiet no-print">Select a person, couple or job to see why they got this and nothing better.</p>
    </aside>
  );
}

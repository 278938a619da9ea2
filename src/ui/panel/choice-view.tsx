// The organiser's choice where no stable matching is known: extra positions, or a few coalitions.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { movesBetween } from '../../model/market/moves';
import { totalOf, withExtraPositions } from '../../model/market/positions';
import { judge } from '../../model/market/stability';
import { coalitionSentence } from '../../model/words/coalitions';
import { capped, count } from '../../model/words/english';
import { movesSummary } from '../../results/moves';
import { acceptSentence, addedLines, addSentence } from '../../results/repair';
import { Keep, RequestButton } from './header';
import { Loops } from './loop-view';
import type { Trouble, ViewProps } from './model';
import { hasLongNames } from './short-names';
import { Lines, Sentence } from './text';

const MOST_COALITIONS = 3;

function troubleTitle({ exists }: Trouble): string {
  return exists === false ? 'No stable matching exists' : 'No stable matching was found in time';
}

type ChoiceProps = ViewProps & { readonly trouble: Trouble };

export function ChoiceView(props: ChoiceProps): JSX.Element {
  const { model, trouble, host } = props;
  const { judgement } = model.shown;
  return (
    <div class="choice">
      <p class="lead">
        <strong>{troubleTitle(trouble)}.</strong>{' '}
        {trouble.exists === false
          ? 'With these positions, someone can always claim a better place.'
          : 'One may still exist, and a longer search may find it.'}{' '}
        {trouble.repair && 'You have two ways to a result.'}
      </p>
      <div class="ways">
        <Repair {...props} />
        <div class="way" role="group" aria-label="Accept this matching">
          <h3>Leave it as it is</h3>
          <p>
            <Sentence text={acceptSentence(judgement)} />
          </p>
          <div class="actions no-print">
            <Keep {...props} />
            {trouble.exists === null && (
              <RequestButton host={host} kind="solve">
                Search Again
              </RequestButton>
            )}
          </div>
          <details open={!host.request || (judgement.blocking.length === 1 && !hasLongNames(model.market))}>
            <summary>What they could claim</summary>
            <Lines lines={capped(judgement.blocking, (each) => coalitionSentence(judgement, each), MOST_COALITIONS)} />
          </details>
        </div>
      </div>
      {trouble.loops.length > 0 && <Loops market={model.market} loops={trouble.loops} />}
    </div>
  );
}

function Repair({ model, trouble: { repair }, host }: ChoiceProps): JSX.Element | null {
  const effects = useMemo(() => {
    if (!repair) return [];
    const repaired = judge(withExtraPositions(model.market, repair.extra), Int32Array.from(repair.jobs));
    const moves = movesSummary(movesBetween(model.shown.judgement, repaired));
    return [...addedLines(repaired, repair.extra), `Compared with this matching, ${moves}.`];
  }, [model]);
  if (!repair) return null;
  return (
    <div class="way stable" role="group" aria-label="Add positions">
      <h3>Make it stable</h3>
      <p>
        <Sentence text={addSentence(model.market, repair)} />
      </p>
      <div class="actions no-print">
        <RequestButton host={host} kind="acceptRepair" isPrimary>
          Add {count(totalOf(repair.extra), 'Position')}
        </RequestButton>
      </div>
      <Lines lines={effects} />
    </div>
  );
}

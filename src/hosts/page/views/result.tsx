// The last step: the verdict in plain words, the downloads, who moved, and the panel's views.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Subject } from '../../../model/market/subject';
import { definitionLines } from '../../../model/words/definition';
import { additionText } from '../../../results/repair';
import { placementLine } from '../../../results/verdict';
import { useBrowsing } from '../../../ui/panel/browsing';
import { ChangesView } from '../../../ui/panel/changes-view';
import { TabbedPage } from '../../../ui/panel/page';
import { Sentence } from '../../../ui/panel/text';
import type { Found } from '../calls';
import { GOALS } from '../goals';
import type { Visit } from '../visit';
import { Downloads } from './downloads';
import { Icon } from './icons';
import type { StepProps } from './step';
import { claimText, RuledOut } from './trouble';

const LONGER_SECONDS = 120;

interface FoundProps {
  readonly visit: Visit;
  readonly found: Found;
}

export function ResultStep({ visit }: StepProps): JSX.Element {
  const found = visit.state.found as Found;
  const { judgement } = found.model.shown;
  const isStable = judgement.verdict === 'stable';
  return (
    <div class="results" key={found.id}>
      <section class={isStable ? 'outcome good' : 'outcome doubtful'} aria-label="Result">
        <span class="badge">
          <Icon name={isStable ? 'tick' : 'warning'} />
        </span>
        <div>
          <h1>{isStable ? 'Your matching is stable' : 'This matching is not stable'}</h1>
          <p class="placed">{placementLine(judgement)}</p>
          {isStable ? <Assurance visit={visit} found={found} /> : <Shortfall visit={visit} found={found} />}
          <details>
            <summary>For the record</summary>
            {[...found.findings, ...definitionLines(judgement.market)].map((text) => (
              <p class="quiet">
                <Sentence text={text} />
              </p>
            ))}
          </details>
        </div>
        <Downloads visit={visit} found={found} />
      </section>
      <Views found={found} />
    </div>
  );
}

function Assurance({ visit, found: { extra, agreed, isBest, search, model, changes } }: FoundProps): JSX.Element {
  const timeLimit = search.timeLimit ? 5 * search.timeLimit : LONGER_SECONDS;
  const met = changes ? 'No stable matching moves fewer people.' : GOALS[search.goal].met;
  return (
    <>
      {agreed.length > 0 && (
        <p>
          As agreed for the earlier result, it has <Sentence text={additionText(model.market, agreed)} /> more.
        </p>
      )}
      {extra.length > 0 && (
        <p>
          <strong>
            You added <Sentence text={additionText(model.market, extra)} />.
          </strong>{' '}
          <button class="text link" onClick={() => visit.set({ isRepairAccepted: false })}>
            Change
          </button>
        </p>
      )}
      <p class="quiet">
        No person and job would both rather have each other.{' '}
        {isBest ? (
          met
        ) : (
          <>
            The search ended early, so another stable matching may meet your goal better.{' '}
            <button class="text link" onClick={() => void visit.search({ ...search, timeLimit })}>
              Search for up to {timeLimit / 60} minutes
            </button>
          </>
        )}
      </p>
    </>
  );
}

function Shortfall({ visit, found }: FoundProps): JSX.Element {
  const { exists, search, model } = found;
  return (
    <>
      <p>
        {exists === false
          ? 'No stable matching exists with these positions.'
          : 'The search ended before it found one that is.'}{' '}
        {search.fixedPositions && 'No extra positions were found that would help at the jobs that are left. '}
        <Sentence text={claimText(model.shown.judgement)} />{' '}
        {!search.fixedPositions && (
          <button class="text link" onClick={() => void visit.search({ ...search, keepsPositions: false })}>
            {search.keepsPositions ? 'Add positions instead' : 'Search again'}
          </button>
        )}
      </p>
      <RuledOut visit={visit} found={found} />
    </>
  );
}

/** The views may show other matchings to compare, but what is downloaded stays the same. */
function Views({ found: { model, changes } }: Pick<FoundProps, 'found'>): JSX.Element {
  const { props, goBack } = useBrowsing(model);
  const views = useRef<HTMLElement>(null);
  const explain = (subject: Subject): void => {
    props.host.select(subject);
    views.current?.scrollIntoView();
  };
  return (
    <>
      {changes && <ChangesView market={model.market} changes={changes} selected={props.selected} select={explain} />}
      <section class={goBack ? 'views away' : 'views'} aria-label="Who got what, and why" ref={views}>
        {goBack && (
          <p class="obstacle" role="alert">
            This is another matching than your result. <button onClick={goBack}>Back to yours</button>
          </p>
        )}
        <TabbedPage title="Who got what, and why" {...props} />
      </section>
    </>
  );
}

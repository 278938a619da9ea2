// The last step: the verdict in plain words, the downloads, who moved, and the panel's views.
import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { hasRules } from '../../../model/market/rules';
import type { Subject } from '../../../model/market/subject';
import { printable } from '../../../model/words/names';
import { additionText } from '../../../results/repair';
import { placementLine } from '../../../results/verdict';
import { useBrowsing } from '../../../ui/panel/browsing';
import { ChangesView } from '../../../ui/panel/changes-view';
import { ResultOverview } from '../../../ui/panel/overview';
import { TabbedPage } from '../../../ui/panel/page';
import { Sentence } from '../../../ui/panel/text';
import type { Found } from '../calls';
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

export function ResultStep({ visit, choose }: StepProps): JSX.Element {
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
            {[...found.findings, `Fingerprint of the lists: ${found.record.fingerprint}.`].map((text) => (
              <p class="quiet">
                <Sentence text={text} />
              </p>
            ))}
          </details>
        </div>
        <Downloads visit={visit} found={found} />
      </section>
      <Views found={found}>
        <div class="later" role="group" aria-label="If something changes">
          <span class="quiet">If something changes</span>
          <button onClick={() => visit.set({ showsResult: false, notice: undefined })}>Withdraw or correct…</button>
          <button onClick={() => choose()}>Give a new export…</button>
          <button onClick={() => void visit.startSecondRound(found.json)}>Start a second round</button>
        </div>
      </Views>
    </div>
  );
}

function Assurance({
  visit,
  found: { extra, agreed, isBest, search, model, changes, record, lotteryCost },
}: FoundProps): JSX.Element {
  const timeLimit = search.timeLimit ? 5 * search.timeLimit : LONGER_SECONDS;
  const rivals =
    record.seed === null ? 'No stable matching' : 'With the lists as the lottery left them, no stable matching';
  const isPlacedFirst = ['placed', 'worst'].includes(search.goals[0]);
  const met = `${rivals} ${changes ? 'moves fewer people' : isPlacedFirst ? 'places more people' : 'meets your goal better'}.`;
  return (
    <>
      {agreed.length > 0 && (
        <p>
          As agreed, it has <Sentence text={additionText(model.market, agreed)} /> more.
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
        No person and job would both rather have each other{hasRules(model.market) && ', as far as your rules allow'}.{' '}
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
      {record.draw !== undefined && (
        <p class="quiet">
          Among equally good results, the draw chose, with the seed <bdi class="named">{printable(record.draw)}</bdi>.
        </p>
      )}
      {record.seed !== null && (
        <p>
          A lottery with the seed <strong>{record.seed}</strong> broke the ties. {lotteryCost.join(' ')}
        </p>
      )}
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
function Views({
  found: { model, changes },
  children,
}: Pick<FoundProps, 'found'> & { readonly children: ComponentChildren }): JSX.Element {
  const { props, goBack } = useBrowsing(model);
  const views = useRef<HTMLElement>(null);
  const [explains, setExplains] = useState(0);
  const explain = (subject: Subject): void => {
    goBack?.();
    setExplains(explains + 1);
    props.host.select(subject);
    views.current?.scrollIntoView();
  };
  return (
    <>
      {changes && <ChangesView market={model.market} changes={changes} selected={props.selected} select={explain} />}
      <ResultOverview judgement={model.shown.judgement} select={explain} />
      {children}
      <section class={goBack ? 'views away' : 'views'} aria-label="Who got what, and why" ref={views}>
        {goBack && (
          <p class="obstacle" role="alert">
            This is another matching than your result. <button onClick={goBack}>Back to yours</button>
          </p>
        )}
        <TabbedPage title="Who got what, and why" explains={explains} {...props} />
      </section>
    </>
  );
}

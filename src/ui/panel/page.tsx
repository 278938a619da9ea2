// Arranges the views into a page, for the editor, a browser or a report.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { hasTies } from '../../model/market/ranks';
import { definitionLines } from '../../model/words/definition';
import type { Changes } from '../../results/closest';
import { writtenOrderLines } from '../../results/explain/ties';
import { ChangesView } from './changes-view';
import { ChoiceView } from './choice-view';
import { CompareView } from './compare-view';
import { About, Keep, RequestButton, Title } from './header';
import { LatticeView } from './lattice-view';
import { MatchingView } from './matching-view';
import { troubleOf, type Judged, type ViewProps } from './model';
import { RoundsView } from './rounds-view';
import { SummaryView } from './summary-view';
import { Sentence } from './text';

export interface PageProps extends ViewProps {
  readonly title: string;
  readonly notes?: readonly string[];
  readonly earlier: readonly Judged[];
  /** Why the page is not of the present text. */
  readonly obstacle?: string;
}

const VIEWS = {
  'Your Choice': (props) => {
    const trouble = troubleOf(props.model);
    return trouble && <ChoiceView {...props} trouble={trouble} />;
  },
  Matching: (props) => <MatchingView {...props} />,
  Rounds: (props) => <RoundsView {...props} hasKeys={props.host.request !== undefined} />,
  Summary: (props) => <SummaryView {...props} />,
  Compare: (props) => <CompareView {...props} />,
  Lattice: (props) => <LatticeView {...props} />,
} satisfies Record<string, (props: PageProps) => ComponentChildren>;

type ViewName = keyof typeof VIEWS;

function Notes({ lines }: { readonly lines: readonly string[] }): JSX.Element {
  return (
    <>
      {lines.map((line) => (
        <p class="quiet page-note">
          <Sentence text={line} />
        </p>
      ))}
    </>
  );
}

/** The page with one view at a time. */
export function TabbedPage(given: PageProps): JSX.Element {
  const { title, notes = [], model, obstacle } = given;
  // What is out of date can be read, but not acted on.
  const props = obstacle ? { ...given, host: { ...given.host, handles: [] } } : given;
  const { host } = props;
  const hasChoice = troubleOf(model) !== undefined;
  const [wanted, setView] = useState<ViewName>('Matching');
  const view = wanted === 'Your Choice' && !hasChoice ? 'Matching' : wanted;
  useLayoutEffect(() => void (hasChoice && setView('Your Choice')), [hasChoice]);
  // So that the arrow keys step at once.
  useEffect(() => document.querySelector<HTMLElement>('[data-takes-focus]')?.focus({ preventScroll: true }), [view]);
  const judged = view === 'Rounds' ? model.pi : model.shown;
  const isStable = judged.judgement.verdict === 'stable';
  return (
    <div class="panel">
      {obstacle && (
        <p class="obstacle" role="alert">
          Out of date: {obstacle}.
        </p>
      )}
      <Title title={title} host={host} />
      <nav aria-label="Views">
        {(Object.keys(VIEWS) as ViewName[])
          .filter((name) => hasChoice || name !== 'Your Choice')
          .map((name) => (
            <button key={name} aria-current={name === view} onClick={() => setView(name)}>
              {name}
            </button>
          ))}
      </nav>
      <About judged={judged}>
        {judged !== model.shown || view === 'Your Choice' ? undefined : isStable ? (
          <Keep {...props} />
        ) : hasChoice ? (
          <button class="primary" onClick={() => setView('Your Choice')}>
            See What You Can Do
          </button>
        ) : (
          <RequestButton host={host} kind="solve" isPrimary>
            Find a Stable Matching
          </RequestButton>
        )}
      </About>
      <Notes lines={judged === model.pi ? writtenOrderLines(model.market) : []} />
      <Notes lines={judged === model.shown && view !== 'Your Choice' ? notes : []} />
      <main class={obstacle ? 'stale' : ''}>{VIEWS[view](props)}</main>
      <Notes lines={view === 'Your Choice' ? notes : view === 'Summary' ? definitionLines(model.market) : []} />
    </div>
  );
}

const SECTIONS: readonly (readonly [ViewName, string])[] = [
  ['Your Choice', 'Why it is not stable, and what can be done'],
  ['Summary', 'Summary'],
  ['Matching', 'Who got what, and why'],
  ['Compare', 'Matchings compared'],
  ['Rounds', 'The PI-Algorithm, round by round'],
  ['Lattice', 'Matchings that place the couples alike'],
];

/** The report's page, with all views. */
export function FullPage(props: PageProps & { readonly changes?: Changes }): JSX.Element {
  const { title, notes = [], model, host, earlier, changes } = props;
  const { market, shown, pi, others } = model;
  const applies: Partial<Record<ViewName, boolean>> = {
    'Your Choice': troubleOf(model) !== undefined,
    // After a late change, the one comparison that matters is with the earlier result.
    Compare: !changes && (shown !== pi || others.length + earlier.length > 0),
    Lattice: !hasTies(market),
  };
  return (
    <div class="panel">
      <Title title={title} host={host} />
      <About judged={shown} />
      <Notes lines={[...(shown === pi ? writtenOrderLines(market) : []), ...definitionLines(market), ...notes]} />
      <main>
        {changes && <ChangesView market={market} changes={changes} selected={props.selected} select={host.select} />}
        {SECTIONS.filter(([name]) => applies[name] ?? true).map(([name, heading]) => (
          <section key={name}>
            <h2>
              {heading} {name !== 'Compare' && name !== 'Rounds' && <span class="quiet">{shown.label}</span>}
            </h2>
            {VIEWS[name](props)}
          </section>
        ))}
      </main>
    </div>
  );
}

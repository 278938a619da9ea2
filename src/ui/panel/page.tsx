// Arranges the views into a page, for the editor, a browser or a report.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { hasTies } from '../../model/market/ranks';
import type { Subject } from '../../model/market/subject';
import { definitionLines } from '../../model/words/definition';
import type { Changes } from '../../results/closest';
import { writtenOrderLines } from '../../results/explain/ties';
import { ChangesView } from './changes-view';
import { ChoiceView } from './choice-view';
import { CompareView } from './compare-view';
import { FigureButtons } from './figure-buttons';
import { About, Keep, RequestButton, Title } from './header';
import { LatticeView } from './lattice-view';
import { MatchingView } from './matching-view';
import { isSmall, troubleOf, type Judged, type ViewProps } from './model';
import { ResultOverview } from './overview';
import { RoundsView } from './rounds-view';
import type { Opening } from './scene';
import { StabilityView } from './stability-view';
import { Sentence } from './text';

export interface PageProps extends ViewProps {
  readonly title: string;
  readonly notes?: readonly string[];
  readonly earlier: readonly Judged[];
  /** Why the page is not of the present text. */
  readonly obstacle?: string;
  /** The host shows the summary itself, and asks with a new number for the explanation of whoever is selected. */
  readonly explains?: number;
  /** Of the market. A view starts afresh when it changes. */
  readonly identity?: string;
  readonly opening?: Opening;
}

const VIEWS = {
  'Your Choice': (props) => {
    const trouble = troubleOf(props.model);
    return trouble && <ChoiceView {...props} trouble={trouble} />;
  },
  Matching: (props) => <MatchingView {...props} />,
  Summary: ({ model, host }) => <ResultOverview judgement={model.shown.judgement} select={host.select} />,
  Rounds: (props) => (
    <RoundsView {...props} hasKeys={props.host.request !== undefined} firstBeside={props.opening?.beside} />
  ),
  Stability: (props) => <StabilityView {...props} />,
  Compare: (props) => <CompareView {...props} />,
  Lattice: (props) => <LatticeView {...props} />,
} satisfies Record<string, (props: PageProps) => ComponentChildren>;

type ViewName = keyof typeof VIEWS;

/** The paper's views, which stand behind one entry. */
const THEORY: readonly ViewName[] = ['Rounds', 'Stability', 'Compare', 'Lattice'];

/** With more people, a round takes long enough to draw that Theory does not open with one. */
const QUICK_ROUNDS = 10_000;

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
  const { title, notes = [], model, obstacle, explains } = given;
  // What is out of date can be read, but not acted on.
  const props = obstacle ? { ...given, host: { ...given.host, handles: [], figure: undefined } } : given;
  const { host } = props;
  const hasChoice = troubleOf(model) !== undefined;
  const [wanted, setView] = useState<ViewName>('Matching');
  const view = wanted === 'Your Choice' && !hasChoice ? 'Matching' : wanted;
  useLayoutEffect(() => void (hasChoice && setView('Your Choice')), [hasChoice]);
  useLayoutEffect(() => void (explains && setView('Matching')), [explains]);
  const isTheory = THEORY.includes(view);
  const own = (Object.keys(VIEWS) as ViewName[]).filter(
    (name) =>
      !THEORY.includes(name) && (name === 'Summary' ? explains === undefined : hasChoice || name !== 'Your Choice'),
  );
  const tab = (name: ViewName): JSX.Element => (
    <button key={name} aria-current={name === view} onClick={() => setView(name)}>
      {name}
    </button>
  );
  const explain = (subject: Subject): void => {
    host.select(subject);
    setView('Matching');
  };
  useLayoutEffect(() => void (given.opening && setView(given.opening.view)), [given.opening]);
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
        {own.map(tab)}
        <button
          aria-current={isTheory}
          onClick={() => isTheory || setView(model.market.personNames.length > QUICK_ROUNDS ? 'Stability' : 'Rounds')}
        >
          Theory
        </button>
      </nav>
      {isTheory && <nav aria-label="Theory">{THEORY.map(tab)}</nav>}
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
      <main key={given.identity} class={obstacle ? 'stale' : ''}>
        {VIEWS[view](view === 'Summary' ? { ...props, host: { ...host, select: explain } } : props)}
      </main>
      {view === 'Matching' && <FigureButtons host={host} subject={{ of: 'matching' }} />}
      <Notes lines={view === 'Your Choice' ? notes : view === 'Stability' ? definitionLines(model.market) : []} />
    </div>
  );
}

const SECTIONS: readonly (readonly [ViewName, string])[] = [
  ['Your Choice', 'Why it is not stable, and what can be done'],
  ['Summary', 'Summary'],
  ['Matching', 'Who got what, and why'],
  ['Stability', 'Stability in figures'],
  ['Compare', 'Matchings compared'],
  ['Rounds', 'The PI-Algorithm, round by round'],
  ['Lattice', 'Matchings that place the couples alike'],
];

const LISTED_IN_REPORT = 12;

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
  const sections = (isTheory: boolean): JSX.Element[] =>
    SECTIONS.filter(([name]) => (applies[name] ?? true) && THEORY.includes(name) === isTheory).map(
      ([name, heading]) => (
        // In print, the table of everyone's result takes the place of the one that is searched.
        <section key={name} class={name === 'Matching' && !isSmall(market) ? 'no-print' : ''}>
          <h2>
            {heading} {name !== 'Compare' && name !== 'Rounds' && <span class="quiet">{shown.label}</span>}
          </h2>
          {name === 'Summary' ? (
            <ResultOverview judgement={shown.judgement} select={explain} shown={LISTED_IN_REPORT} />
          ) : (
            VIEWS[name](props)
          )}
        </section>
      ),
    );
  const explain = (subject: Subject): void => {
    host.select(subject);
    document.querySelector('main > section > .split')?.scrollIntoView();
  };
  return (
    <div class="panel">
      <Title title={title} host={host} />
      <About judged={shown} />
      <Notes lines={[...(shown === pi ? writtenOrderLines(market) : []), ...notes]} />
      <main>
        {changes && <ChangesView market={market} changes={changes} selected={props.selected} select={explain} />}
        {sections(false)}
        <details class="theory">
          <summary>Theory</summary>
          <Notes lines={definitionLines(market)} />
          {sections(true)}
        </details>
      </main>
    </div>
  );
}

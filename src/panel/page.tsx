// Arranges the views into a page, for the editor or for a report.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { hasTies } from '../market/ranks';
import { definitionLines } from '../wording/definition';
import { writtenOrderLines } from '../wording/ties';
import { placementLine, verdictLine } from '../wording/verdict';
import { CompareView } from './compare-view';
import { LatticeView } from './lattice-view';
import { MatchingView } from './matching-view';
import type { Judged, ViewProps } from './model';
import { Name } from './picture';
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
  Matching: (props) => <MatchingView {...props} />,
  Rounds: (props) => <RoundsView {...props} hasKeys={props.host.request !== undefined} />,
  Summary: (props) => <SummaryView {...props} />,
  Compare: (props) => <CompareView {...props} />,
  Lattice: (props) => <LatticeView {...props} />,
} satisfies Record<string, (props: PageProps) => ComponentChildren>;

type ViewName = keyof typeof VIEWS;

function Header({ title, notes = [], model, host, obstacle }: PageProps): JSX.Element {
  const { label, judgement } = model.shown;
  const isStable = judgement.verdict === 'stable';
  const rules = [
    ...(model.shown === model.pi ? writtenOrderLines(model.market) : []),
    ...definitionLines(model.market),
  ];
  return (
    <header>
      {obstacle && (
        <p class="obstacle" role="alert">
          Out of date: {obstacle}.
        </p>
      )}
      <h1>
        <Name text={title} /> <span class="quiet">{label}</span>
      </h1>
      <p class="status">
        <strong class={`verdict ${judgement.verdict}`}>
          {isStable ? '✓' : '!'} {verdictLine(judgement).replace('θ ', 'θ\u00a0')}
        </strong>
        <span class="quiet">{placementLine(judgement)}</span>
        {host.request && !isStable && model.shown === model.pi && !obstacle && (
          <button class="primary" onClick={() => host.request?.('solve')}>
            Find a Stable Matching
          </button>
        )}
      </p>
      {[...rules, ...notes].map((note) => (
        <p class="quiet">
          <Sentence text={note} />
        </p>
      ))}
    </header>
  );
}

/** The editor's page, with one view at a time. */
export function TabbedPage(props: PageProps): JSX.Element {
  const [view, setView] = useState<ViewName>('Matching');
  // So that the arrow keys step at once.
  useEffect(() => document.querySelector<HTMLElement>('[data-takes-focus]')?.focus({ preventScroll: true }), [view]);
  return (
    <>
      <Header {...props} />
      <nav aria-label="Views">
        {(Object.keys(VIEWS) as ViewName[]).map((name) => (
          <button aria-current={name === view} onClick={() => setView(name)}>
            {name}
          </button>
        ))}
      </nav>
      <main class={props.obstacle ? 'stale' : ''}>{VIEWS[view](props)}</main>
    </>
  );
}

const SECTIONS: readonly (readonly [ViewName, string])[] = [
  ['Summary', 'Summary'],
  ['Matching', 'Who got what, and why'],
  ['Compare', 'Matchings compared'],
  ['Rounds', 'The PI-Algorithm, round by round'],
  ['Lattice', 'Matchings that place the couples alike'],
];

/** The report's page, with all views. */
export function FullPage(props: PageProps): JSX.Element {
  const { market, shown, pi, others } = props.model;
  const hasSeveral = shown !== pi || others.length + props.earlier.length > 0;
  const applies: Partial<Record<ViewName, boolean>> = { Compare: hasSeveral, Lattice: !hasTies(market) };
  return (
    <>
      <Header {...props} />
      <main>
        {SECTIONS.filter(([name]) => applies[name] ?? true).map(([name, heading]) => (
          <section key={name}>
            <h2>{heading}</h2>
            {VIEWS[name](props)}
          </section>
        ))}
      </main>
    </>
  );
}

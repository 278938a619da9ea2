// Says why the selected one got this and nothing better, in sight of the name that was clicked.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { isCouple } from '../../model/market/market';
import type { Subject } from '../../model/market/subject';
import { explain } from '../../results/explain/explanations';
import { standingText } from '../../results/explain/ties';
import { PairGrid } from './pair-grid';
import type { PanelModel } from './model';
import { Jobs, memberNames, Name, Sentence, SubjectName } from './text';

const [SHORT_LIST, MOST_REASONS] = [8, 300];

interface ExplanationProps {
  readonly model: PanelModel;
  readonly subject: Subject;
  /** It came with the view, so the page stays where it is. */
  readonly isInitial?: boolean;
  readonly onClose: () => void;
  /** What follows the reasons. */
  readonly children?: ComponentChildren;
}

/** Within a `.split`: beside its `.main` where there is room, and else a sheet at the window's lower edge. */
export function Explanation({ model, subject, isInitial, onClose, children }: ExplanationProps): JSX.Element {
  const { market, shown } = model;
  const { lottery } = market;
  const draw = model.drawn?.judgement === shown.judgement ? model.drawn.draw : undefined;
  const { side, index } = subject;
  const { outcome, heading, reasons, rest } = useMemo(
    () =>
      explain(shown.judgement, subject, shown === model.pi ? model.trace : undefined, MOST_REASONS, { lottery, draw }),
    [model, side, index],
  );
  const sheet = useRef<HTMLElement>(null);
  // Of a couple's two rows the lower, which the sheet would cover first.
  const chosen = (): HTMLElement | undefined =>
    [...(sheet.current?.parentElement?.querySelectorAll<HTMLElement>('.main [aria-pressed=true]') ?? [])].at(-1);
  useLayoutEffect(() => {
    sheet.current?.scrollTo(0, 0);
    // A report has several views, and a click in one must not scroll to another.
    const section = document.activeElement?.closest('main > section, .theory > section');
    if (!isInitial && (!section || section.contains(sheet.current))) keepInSight(sheet.current, chosen());
  }, [side, index]);
  const close = (): void => {
    chosen()?.focus({ preventScroll: true });
    onClose();
  };
  // A coalition must not be lost far down a long list.
  const ordered =
    reasons.length <= SHORT_LIST
      ? reasons
      : reasons.toSorted((one, other) => Number(other.kind === 'blocking') - Number(one.kind === 'blocking'));
  return (
    <aside
      class="explanation sheet"
      ref={sheet}
      aria-label="Explanation"
      tabIndex={0}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div class="sheet-head">
        <h3>
          <SubjectName market={market} subject={subject} />
        </h3>
        <button class="close no-print" aria-label="Close the explanation" onClick={close}>
          ×
        </button>
      </div>
      <p class="source">
        <small>Matching shown: {shown.label}</small>
      </p>
      <div aria-live="polite">
        {outcome.map((line, at) => (
          <p class={at === 0 ? '' : 'quiet'}>
            <Sentence text={line} />
          </p>
        ))}
      </div>
      {side === 'applicant' && isCouple(market, index) && (
        <PairGrid
          key={index}
          judgement={shown.judgement}
          couple={index}
          trace={shown === model.pi ? model.trace : undefined}
        />
      )}
      <h4>
        <Sentence text={heading} />
      </h4>
      <ol class="reasons">
        {ordered.map(({ standing, names, kind, text }) => (
          <li class={kind}>
            <small>{standingText(standing)}</small>
            <div>
              <strong>
                {'person' in names ? (
                  <Name text={names.person} />
                ) : (
                  <Jobs jobs={names.jobs} members={memberNames(market, index)} />
                )}
              </strong>
              <span class="why">
                <Sentence text={text} />
              </span>
            </div>
          </li>
        ))}
      </ol>
      {rest && <p class="quiet">{rest}</p>}
      {children}
    </aside>
  );
}

const MARGIN = 6;

/** Scrolls until the whole sheet shows, and does not cover the chosen row or card. */
function keepInSight(sheet: HTMLElement | null, chosen?: HTMLElement): void {
  const row = chosen?.closest('tr') ?? chosen;
  if (!sheet || !row) return;
  row.scrollIntoView({ block: 'nearest' });
  const box = (element: Element): DOMRect => element.getBoundingClientRect();
  if (box(sheet).left >= box(row).right) return;
  sheet.scrollIntoView({ block: 'nearest' });
  const covered = box(row).bottom + MARGIN - box(sheet).top;
  if (covered > 0) scrollBy(0, Math.min(covered, box(row).top));
}

// The page's title and exports, and the line that says which matching a view is about.
import type { ComponentChildren, JSX } from 'preact';
import { printable } from '../../model/words/names';
import { placementLine, verdictLine } from '../../results/verdict';
import { handles, type Host, type Judged, type Request, type ViewProps } from './model';

interface RequestProps {
  readonly host: Host;
  readonly kind: Request;
  readonly isPrimary?: boolean;
  readonly label?: string;
  readonly children: ComponentChildren;
}

/** Nothing where the host would not answer it. */
export function RequestButton({ host, kind, isPrimary, label, children }: RequestProps): JSX.Element | null {
  if (!handles(host, kind)) return null;
  return (
    <button class={isPrimary ? 'primary' : ''} aria-label={label} onClick={() => host.request?.(kind)}>
      {children}
    </button>
  );
}

const EXPORTS = [
  ['exportMatching', 'Matching'],
  ['exportReport', 'Report'],
  ['exportLetters', 'Letters'],
] as const;

export function Title({ title, host }: { readonly title: string; readonly host: Host }): JSX.Element {
  return (
    <header class="title">
      {title !== '' && (
        <h1>
          <bdi>{printable(title)}</bdi>
        </h1>
      )}
      {EXPORTS.some(([kind]) => handles(host, kind)) && (
        <div class="exports" role="group" aria-label="Export">
          <span class="quiet">Export</span>
          {EXPORTS.map(([kind, what]) => (
            <RequestButton host={host} kind={kind} label={`Export ${what}`}>
              {what}…
            </RequestButton>
          ))}
        </div>
      )}
    </header>
  );
}

/** A matching's name, verdict and placements, beside what can be done about it. */
export function About({ judged, children }: { judged: Judged; children?: ComponentChildren }): JSX.Element {
  const { label, judgement } = judged;
  return (
    <div class="about">
      <p class="status">
        <strong class="label">{printable(label)}</strong>
        <strong class={`verdict ${judgement.verdict}`}>
          {judgement.verdict === 'stable' ? '✓' : '!'} {verdictLine(judgement).replace('θ ', 'θ\u00a0')}
        </strong>
      </p>
      <p class="quiet placed">{placementLine(judgement)}</p>
      <div class="actions no-print">{children}</div>
    </div>
  );
}

/** Offers to store the shown matching in the market, unless it is there already. */
export function Keep({ model, host }: ViewProps): JSX.Element | null {
  const { verdict } = model.shown.judgement;
  if (!handles(host, 'keep')) return null;
  if (model.isKept) return <span class="kept">✓ Kept in the file</span>;
  return (
    <RequestButton host={host} kind="keep" isPrimary={verdict === 'stable'}>
      Keep This Result
    </RequestButton>
  );
}

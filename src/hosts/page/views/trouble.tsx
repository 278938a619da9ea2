// Says why a market has no stable matching, who could complain of an unstable one, and which jobs cannot grow.
import type { JSX } from 'preact';
import { isCouple } from '../../../model/market/market';
import type { Judgement } from '../../../model/market/stability';
import { count, listed } from '../../../model/words/english';
import { applicantText, printable } from '../../../model/words/names';
import { Loops } from '../../../ui/panel/loop-view';
import type { Found } from '../calls';
import type { Visit } from '../visit';

const MOST_NAMED = 3;

export function claimText({ market, blocking }: Judgement): string {
  if (blocking.length === 0) return 'It breaks one of your rules.';
  const couples = [...new Set(blocking.map((option) => market.applicantOfOption[option]))];
  const who =
    couples.length > MOST_NAMED
      ? count(couples.length, couples.every((each) => isCouple(market, each)) ? 'couple' : 'applicant')
      : listed(couples.map((each) => applicantText(market, each)));
  return `${who} could claim better places, and those jobs would take them.`;
}

export function RuledOut({
  visit,
  found: { search },
}: {
  readonly visit: Visit;
  readonly found: Found;
}): JSX.Element | null {
  const { fixedPositions = [] } = search;
  if (fixedPositions.length === 0) return null;
  const allow = (job: string): void => {
    const others = fixedPositions.filter((other) => other !== job);
    void visit.search({ ...search, fixedPositions: others.length > 0 ? others : undefined });
  };
  return (
    <div class="controls" role="group" aria-label="Jobs that are ruled out">
      <span class="quiet">Ruled out:</span>
      {fixedPositions.map((job) => (
        <span class="file" key={job}>
          <bdi>{printable(job)}</bdi>
          <button aria-label={`Allow ${printable(job)} again`} onClick={() => allow(job)}>
            ×
          </button>
        </span>
      ))}
    </div>
  );
}

export function Trouble({ found: { loops, model } }: { readonly found: Found }): JSX.Element | null {
  if (loops.length === 0) return null;
  return (
    <section class="box panel" aria-label="Why">
      <h2>Why?</h2>
      <Loops market={model.market} loops={loops} />
    </section>
  );
}

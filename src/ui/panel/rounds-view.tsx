// The view that steps through the PI-Algorithm's rounds.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ContractId } from '../../model/market/ids';
import { matchingOfOptions } from '../../model/market/market';
import { hasTies } from '../../model/market/ranks';
import { judge } from '../../model/market/stability';
import { figure } from '../../model/words/english';
import { lastRound, replayRound } from '../../paper/algorithms/pi-trace';
import { roundSentence } from '../../results/paper/trace';
import { castOf, type Link, type LinkKind } from './figure';
import { firstSubject, splitClass, type ViewProps } from './model';
import { Picture } from './picture';
import { Steps } from './round-steps';
import { Sentence } from './text';

/** Steps through the PI-Algorithm. */
export function RoundsView(props: ViewProps & { readonly hasKeys: boolean }): JSX.Element {
  const { model, host, hasKeys } = props;
  const selected = props.selected ?? firstSubject(model);
  const { market, trace } = model;
  const [wanted, setNumber] = useState(1);
  const last = lastRound(trace);
  const number = Math.max(0, Math.min(wanted, last));
  const [round, previous] = useMemo(
    () => [number, Math.max(0, number - 1)].map((each) => replayRound(market, trace, each)),
    [model, number],
  );
  const judgement = useMemo(() => judge(market, matchingOfOptions(market, round.held)), [round]);
  const cast = castOf(model.pi.judgement, selected);
  const links = (contracts: readonly ContractId[], kind: LinkKind): Link[] => {
    const jobs = new Set(cast.jobs);
    const inCast = contracts.filter((contract) => jobs.has(market.jobOfContract[contract]));
    return inCast.map((contract) => ({
      person: market.contractPerson[contract],
      job: market.jobOfContract[contract],
      kind,
    }));
  };
  const step = (event: KeyboardEvent): void => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by === undefined || event.altKey || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    setNumber(number + by);
  };
  return (
    <div class="rounds" onKeyDown={step} tabIndex={-1} data-takes-focus={hasKeys || undefined}>
      {model.shown !== model.pi && (
        <p class="aside">
          These rounds are the PI-Algorithm's. They do not tell how your result, <strong>{model.shown.label}</strong>,
          came about.
        </p>
      )}
      <div class="controls no-print">
        <button aria-label="Previous round" aria-disabled={number === 0} onClick={() => setNumber(number - 1)}>
          ← Back
        </button>
        <input
          type="range"
          aria-label="Round"
          min={0}
          max={last}
          value={number}
          onInput={({ currentTarget }) => setNumber(Number(currentTarget.value))}
        />
        <button aria-label="Next round" aria-disabled={number === last} onClick={() => setNumber(number + 1)}>
          Next →
        </button>
      </div>
      <p role="status">
        <strong>
          Round {figure(number)} of {figure(last)}
          {round.stage === 2 && ', stage two'}.
        </strong>{' '}
        <Sentence text={roundSentence(market, round, previous, last)} />
      </p>
      {hasTies(market) && <p class="quiet">~ joins equals. The algorithm takes them in the order shown.</p>}
      <div class={splitClass(market)}>
        <div class="main">
          {cast.applicants.length + cast.jobs.length > 0 ? (
            <Picture
              judgement={judgement}
              cast={cast}
              links={[...links(round.chosen, 'chosen'), ...links(round.offers, 'offer')]}
              selected={selected}
              select={host.select}
            />
          ) : (
            <p class="quiet">Select someone to follow them through the rounds.</p>
          )}
        </div>
        <Steps model={model} round={round} previous={previous} selected={selected} host={host} />
      </div>
    </div>
  );
}

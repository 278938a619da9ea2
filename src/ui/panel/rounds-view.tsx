// The view that steps through the PI-Algorithm's rounds and, among singles, Gale–Shapley's beside them.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ContractId } from '../../model/market/ids';
import { hasCouples, matchingOfOptions } from '../../model/market/market';
import { hasTies } from '../../model/market/ranks';
import { judge } from '../../model/market/stability';
import { figure } from '../../model/words/english';
import type { Variant } from '../../paper/algorithms/catalogue';
import { PROPOSERS, traceProposals, type Proposers } from '../../paper/algorithms/deferred-acceptance';
import { lastRound, replayRound } from '../../paper/algorithms/pi-trace';
import { variantName } from '../../results/paper/runs';
import { roundSentence } from '../../results/paper/trace';
import { castOf, contractLinks, type Cast, type Link, type LinkKind } from './figure';
import { FigureButtons } from './figure-buttons';
import { firstSubject, splitClass, type ViewProps } from './model';
import { Picture } from './picture';
import { GaleShapleyRound } from './proposal-round';
import { Steps } from './round-steps';
import { Sentence } from './text';

interface RoundsProps extends ViewProps {
  readonly hasKeys: boolean;
  readonly firstBeside?: Proposers;
}

const galeShapley = (proposing: Proposers): Variant => ({ algorithm: 'gale-shapley', proposing });

export function RoundsView(props: RoundsProps): JSX.Element {
  const { model, host, hasKeys } = props;
  const selected = props.selected ?? firstSubject(model);
  const { market, trace } = model;
  const [wanted, setNumber] = useState(1);
  const [wantedBeside, setBeside] = useState(props.firstBeside);
  const beside = hasCouples(market) ? undefined : wantedBeside;
  const proposals = useMemo(() => beside && traceProposals(market, beside), [market, beside]);
  const last = Math.max(lastRound(trace), proposals?.rounds.length ?? 0);
  const number = Math.max(0, Math.min(wanted, last));
  const shared = { model, host, selected, cast: castOf(model.pi.judgement, selected) };
  const pi = <PiRound {...shared} number={Math.min(number, lastRound(trace))} isNarrow={proposals !== undefined} />;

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
      {!hasCouples(market) && (
        <p class="no-print">
          <label>
            Beside the PI-Algorithm:{' '}
            <select
              value={beside ?? ''}
              onChange={({ currentTarget }) => setBeside(PROPOSERS.find((each) => each === currentTarget.value))}
            >
              <option value="">nothing</option>
              {PROPOSERS.map((each) => (
                <option value={each}>{variantName(galeShapley(each))}</option>
              ))}
            </select>
          </label>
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
      {proposals ? (
        <div class="beside">
          <section>
            <h3>PI-Algorithm</h3>
            {pi}
          </section>
          <section>
            <h3>{variantName(galeShapley(proposals.proposing))}</h3>
            <GaleShapleyRound {...shared} trace={proposals} number={Math.min(number, proposals.rounds.length)} />
          </section>
        </div>
      ) : (
        pi
      )}
      <FigureButtons host={host} subject={{ of: 'rounds' }} label="The PI-Algorithm's rounds" />
      {beside && (
        <FigureButtons host={host} subject={{ of: 'rounds', ...galeShapley(beside) }} label="Gale–Shapley's rounds" />
      )}
    </div>
  );
}

interface PiRoundProps extends ViewProps {
  readonly number: number;
  readonly cast: Cast;
  readonly isNarrow: boolean;
}

function PiRound({ model, host, selected, number, cast, isNarrow }: PiRoundProps): JSX.Element {
  const { market, trace } = model;
  const last = lastRound(trace);
  const [round, previous] = useMemo(
    () => [number, Math.max(0, number - 1)].map((each) => replayRound(market, trace, each)),
    [model, number],
  );
  const judgement = useMemo(() => judge(market, matchingOfOptions(market, round.held)), [round]);
  const links = (contracts: readonly ContractId[], kind: LinkKind): Link[] => {
    const jobs = new Set(cast.jobs);
    const inCast = contracts.filter((contract) => jobs.has(market.jobOfContract[contract]));
    return contractLinks(market, inCast, kind);
  };
  return (
    <>
      <p role="status">
        <strong>
          Round {figure(number)} of {figure(last)}
          {round.stage === 2 && ', stage two'}.
        </strong>{' '}
        <Sentence text={roundSentence(market, round, previous, last)} />
      </p>
      {hasTies(market) && <p class="quiet">~ joins equals. The algorithm takes them in the order shown.</p>}
      <div class={isNarrow ? '' : splitClass(market)}>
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
    </>
  );
}

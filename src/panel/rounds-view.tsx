import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { lastRound, replayRound, type Round } from '../algorithms/pi-trace';
import { applicantsOf, contractsOf, matchingOfOptions, NONE, optionsOf, range } from '../market/market';
import { judge } from '../market/stability';
import { count, figure } from '../wording/english';
import { heldText, jobText, optionText, personText } from '../wording/names';
import { roundSentence } from '../wording/trace';
import { castOf, type Link, type LinkKind } from './figure';
import { isSmall, type Model, type ViewProps } from './model';
import { Name, Picture } from './picture';

const [MOST_ROWS, MOST_ENTRIES] = [8, 24];

/** Steps through the PI-Algorithm. */
export function RoundsView({ model, selected, host, hasKeys }: ViewProps & { readonly hasKeys: boolean }): JSX.Element {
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
  const links = (contracts: readonly number[], kind: LinkKind): Link[] => {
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
        {roundSentence(market, round, previous, last)}
      </p>
      <div class="split">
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

function Steps({ model, round, previous, selected, host }: ViewProps & { round: Round; previous: Round }): JSX.Element {
  const { market, trace } = model;
  const { number } = round;
  const [chosen, wasChosen] = [new Set(round.chosen), new Set(previous.chosen)];
  const offered = new Set(round.offers);
  const moved = (applicant: number): boolean => round.held[applicant] !== previous.held[applicant];
  const matching = matchingOfOptions(market, round.held);
  const rows = (
    side: 'applicant' | 'job',
    changed: (index: number) => boolean,
    content: (index: number) => ComponentChildren,
    always = isSmall(market),
  ): JSX.Element => {
    const all = side === 'job' ? range(0, market.jobNames.length) : applicantsOf(market);
    const shown = always
      ? all
      : [...new Set([...(selected?.side === side ? [selected.index] : []), ...all.filter(changed)])];
    const most = isSmall(market) ? Infinity : MOST_ROWS;
    return (
      <dl>
        {shown.slice(0, most).map((index) => (
          <>
            <dt>
              <button class="text" onClick={() => host.select({ side, index })}>
                <Name text={(side === 'job' ? market.jobNames : market.applicantNames)[index]} />
              </button>
            </dt>
            <dd>{content(index)}</dd>
          </>
        ))}
        {shown.length === 0 && <dd class="quiet whole">No change.</dd>}
        {shown.length > most && <dd class="quiet whole">… and {count(shown.length - most, 'more change')}</dd>}
      </dl>
    );
  };
  const optionEntry = (option: number): JSX.Element => {
    const text = optionText(market, option);
    if (trace.struckIn[option] > number) return <span class="entry">{text}</span>;
    return <del class={trace.struckIn[option] === number ? 'entry fresh' : 'entry'}>{text}</del>;
  };
  const offerEntry = (contract: number): JSX.Element => (
    <span
      class={`entry${chosen.has(contract) ? ' chosen' : ''}${chosen.has(contract) && !wasChosen.has(contract) ? ' fresh' : ''}`}
    >
      {chosen.has(contract) && '✓ '}
      {personText(market, market.contractPerson[contract])}
    </span>
  );
  return (
    <div class="steps">
      <h4>{number === 0 ? 'Lists, without what jobs refuse' : 'Step 1 · Lists, cut below what is held'}</h4>
      {rows(
        'applicant',
        (each) => optionsOf(market, each).some((option) => trace.struckIn[option] === number),
        (each) => entries(optionsOf(market, each), optionEntry),
      )}
      {number > 0 && (
        <>
          <h4>Steps 2 and 3 · Offers, and the jobs' choices ✓</h4>
          {rows(
            'job',
            (job) => contractsOf(market, job).some((contract) => trace.chosenIn[contract] === number),
            (job) =>
              entries(
                contractsOf(market, job).filter((contract) => offered.has(contract)),
                offerEntry,
              ),
          )}
          <h4>Step 4 · Applicants who take something better</h4>
          {rows(
            'applicant',
            moved,
            (each) =>
              moved(each) ? `${formerly(model, previous, each)} → ${heldText(market, matching, each)}` : 'no change',
            false,
          )}
          <p class="quiet">A frame marks what is new in this round.</p>
        </>
      )}
    </div>
  );
}

function formerly({ market }: Model, { held }: Round, applicant: number): string {
  return held[applicant] === NONE ? jobText(market, NONE) : optionText(market, held[applicant]);
}

function entries(items: readonly number[], entry: (item: number) => JSX.Element): ComponentChildren {
  if (items.length === 0) return <span class="quiet">–</span>;
  return [
    ...items.slice(0, MOST_ENTRIES).map(entry),
    items.length > MOST_ENTRIES && <span class="quiet">+{figure(items.length - MOST_ENTRIES)}</span>,
  ];
}

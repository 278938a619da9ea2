// Shows the four steps of one round of the PI-Algorithm.
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ApplicantId, ContractId, OptionId } from '../../model/market/ids';
import { applicantsOf, contractsOf, matchingOfOptions, NONE, optionsOf, range } from '../../model/market/market';
import { contractRank, optionRank } from '../../model/market/ranks';
import { count, figure } from '../../model/words/english';
import { plain } from '../../model/words/marks';
import { heldText, jobText, optionText, personText } from '../../model/words/names';
import type { Round } from '../../paper/algorithms/pi-trace';
import { improvementText } from '../../results/paper/trace';
import { isSmall, type PanelModel, type ViewProps } from './model';
import { hasLongNames, withShortJobNames } from './short-names';
import { Sentence, SubjectName } from './text';

const [MOST_ROWS, MOST_ENTRIES] = [8, 24];

/** A round's four steps: all lists of a small market, and of a large one those that change. */
export function Steps({
  model,
  round,
  previous,
  selected,
  host,
}: ViewProps & { round: Round; previous: Round }): JSX.Element {
  const { market, trace } = model;
  const { number } = round;
  const brief = useMemo(() => withShortJobNames(market), [market]);
  const [chosen, offered] = [new Set(round.chosen), new Set(round.offers)];
  const moved = (applicant: ApplicantId): boolean => round.held[applicant] !== previous.held[applicant];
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
                <SubjectName market={market} subject={{ side, index }} />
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
  const optionEntry = (option: OptionId): JSX.Element => {
    const [text, full] = [brief, market].map((each) => plain(optionText(each, option)));
    const title = text === full ? undefined : full;
    if (trace.struckIn[option] > number)
      return (
        <span class="entry" title={title}>
          {text}
        </span>
      );
    return (
      <del class={trace.struckIn[option] === number ? 'entry fresh' : 'entry'} title={title}>
        {text}
      </del>
    );
  };
  const offerEntry = (contract: ContractId): JSX.Element => (
    <span class={`entry${chosen.has(contract) ? ' chosen' : ''}${trace.chosenIn[contract] === number ? ' fresh' : ''}`}>
      {chosen.has(contract) && '✓ '}
      {plain(personText(market, market.contractPerson[contract]))}
    </span>
  );
  return (
    <div class={hasLongNames(market) ? 'steps long' : 'steps'}>
      <h4>{number === 0 ? 'Lists, without what jobs refuse' : 'Step 1 · Lists, cut below what is held'}</h4>
      {rows(
        'applicant',
        (each) => optionsOf(market, each).some((option) => trace.struckIn[option] === number),
        (each) => entries(optionsOf(market, each), optionEntry, (option) => optionRank(market, option)),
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
                (contract) => contractRank(market, contract),
              ),
          )}
          <h4>Step 4 · Applicants who take {improvementText(market)}</h4>
          {rows(
            'applicant',
            moved,
            (each) =>
              moved(each) ? (
                <span>
                  <Sentence text={`${formerly(model, previous, each)} → ${heldText(market, matching, each)}`} />
                </span>
              ) : (
                'no change'
              ),
            false,
          )}
          <p class="quiet">A frame marks what is new in this round.</p>
        </>
      )}
    </div>
  );
}

function formerly({ market }: PanelModel, { held }: Round, applicant: ApplicantId): string {
  return held[applicant] === NONE ? jobText(market, NONE) : optionText(market, held[applicant]);
}

function entries(
  items: readonly number[],
  entry: (item: number) => JSX.Element,
  rankOf: (item: number) => number,
): ComponentChildren {
  if (items.length === 0) return <span class="quiet">–</span>;
  return [
    ...items
      .slice(0, MOST_ENTRIES)
      .flatMap((item, at) => [
        at > 0 && rankOf(items[at - 1]) === rankOf(item) && <span class="quiet">~</span>,
        entry(item),
      ]),
    items.length > MOST_ENTRIES && <span class="quiet">+{figure(items.length - MOST_ENTRIES)}</span>,
  ];
}

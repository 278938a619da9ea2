// Offers the extra positions with which a market has a stable matching, and lets the organiser rule jobs out.
import type { JSX } from 'preact';
import { hasCouples } from '../../../model/market/market';
import { totalOf } from '../../../model/market/positions';
import { peopleText } from '../../../model/words/coalitions';
import { count, figure } from '../../../model/words/english';
import { printable } from '../../../model/words/names';
import { fewestSentence, fillersOf } from '../../../results/repair';
import { Sentence } from '../../../ui/panel/text';
import type { Found } from '../calls';
import { Icon } from './icons';
import type { StepProps } from './step';
import { RuledOut, Trouble } from './trouble';

export function RepairOffer({ visit }: StepProps): JSX.Element {
  const found = visit.state.found as Found;
  const { extra, exists, isFewest, search, model } = found;
  const { judgement } = model.shown;
  const { jobNames, positions } = judgement.market;
  const total = totalOf(extra);
  const ruleOut = (job: string): void =>
    void visit.search({ ...search, fixedPositions: [...(search.fixedPositions ?? []), job] });
  return (
    <main class="offer">
      <section class="outcome doubtful">
        <span class="badge">
          <Icon name="warning" />
        </span>
        <div>
          <h1>No stable matching {exists === false ? 'exists' : 'was found'} with these positions</h1>
          <p>
            This can happen {hasCouples(judgement.market) ? 'when couples apply together' : 'under rules like yours'},
            and is no fault in your files. With <strong>{count(total, 'extra position')}</strong> there is one.{' '}
            {(total > 1 || !isFewest) && <Sentence text={fewestSentence(isFewest, search.fixedPositions)} />}
          </p>
          {exists === null && !search.fixedPositions && (
            <p class="quiet">There may be one without: the search ended early, because {found.stopped}.</p>
          )}
        </div>
      </section>
      <section class="box" aria-label="Extra positions">
        <h2>Can {extra.length === 1 ? 'this job' : 'these jobs'} take more people?</h2>
        <ul class="additions">
          {extra.map(([job, added]) => (
            <li key={job}>
              <div>
                <strong>
                  <bdi>{printable(jobNames[job])}</bdi>
                </strong>
                <p class="quiet">
                  {count(positions[job], 'position')} instead of {figure(positions[job] - added)}, which makes room for{' '}
                  <Sentence text={peopleText(judgement.market, fillersOf(judgement, job, added))} />
                </p>
              </div>
              <button aria-label={`Rule out ${printable(jobNames[job])}`} onClick={() => ruleOut(jobNames[job])}>
                Rule out this job
              </button>
            </li>
          ))}
        </ul>
        <RuledOut visit={visit} found={found} />
        <div class="actions">
          <button class="primary" onClick={() => visit.set({ isRepairAccepted: true, notice: undefined })}>
            Add {count(total, 'position')}
          </button>
          <button onClick={() => void visit.search({ ...search, fixedPositions: undefined, keepsPositions: true })}>
            Keep the positions as they are
          </button>
        </div>
        <p class="quiet">
          If you keep them, you get a matching that is nearly stable: a few couples could claim better places.
        </p>
      </section>
      <Trouble found={found} />
    </main>
  );
}

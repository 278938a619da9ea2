// Says which rules cannot hold together, and offers the corrections with which they can.
import type { JSX } from 'preact';
import { correctionText } from '../../../import/corrections/words';
import { Sentence } from '../../../ui/panel/text';
import type { Found } from '../calls';
import { Icon } from './icons';
import type { StepProps } from './step';

export function ClashOffer({ visit }: StepProps): JSX.Element {
  const { sentences, corrections } = visit.state.found?.clash as NonNullable<Found['clash']>;
  const [cause, change] = sentences;
  return (
    <main class="offer">
      <section class="outcome doubtful">
        <span class="badge">
          <Icon name="warning" />
        </span>
        <div>
          <h1>Some of your rules clash</h1>
          <p>
            <Sentence text={cause} />
          </p>
        </div>
      </section>
      <section class="box" aria-label="A way out">
        <h2>A way out</h2>
        <p>
          <Sentence text={change} />
        </p>
        <div class="actions">
          {corrections.length > 0 && (
            <button
              class="primary"
              title={corrections.map(correctionText).join('\n')}
              onClick={() => void visit.searchWith(corrections)}
            >
              Make {corrections.length === 1 ? 'this change' : 'these changes'} and search again
            </button>
          )}
          <button onClick={() => visit.set({ showsResult: false })}>Change the rules myself</button>
        </div>
        <p class="quiet">A change is listed among your corrections, where you can undo it.</p>
      </section>
    </main>
  );
}

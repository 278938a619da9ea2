// The first step: what the page is for, and where files go.
import type { JSX } from 'preact';
import { exampleFiles, EXAMPLES } from '../examples';
import { Icon } from './icons';
import type { StepProps } from './step';

const SAMPLES = [
  {
    caption: "People's choices",
    note: 'A column may name a partner, or give a mark.',
    rows: [
      ['Name', '1st choice', '2nd choice'],
      ['Amara', 'Surgery', 'Medicine'],
      ['Ben', 'Medicine', 'Surgery'],
    ],
  },
  {
    caption: 'Jobs, projects or places',
    note: 'If they take anyone, they need no choices.',
    rows: [
      ['Job', 'Positions', '1st choice'],
      ['Surgery', '1', 'Ben'],
      ['Medicine', '2', 'Amara'],
    ],
  },
];

export function Start({ visit, choose, askForCells }: StepProps): JSX.Element {
  return (
    <main class="start">
      <div class="pitch">
        <h1>Match people to places, and tell each of them why</h1>
        <p>
          Give everyone's choices as you have them. You get a <strong>stable matching</strong>: one in which no person
          and place would both rather have each other. Couples can apply together.
        </p>
      </div>
      <section class="drop" aria-label="Your files">
        <Icon name="table" />
        <h2 role="status">{visit.state.isOpening ? 'Opening…' : 'Drop your files here'}</h2>
        <div class="actions">
          <button class="primary" onClick={() => choose()}>
            Choose files…
          </button>
          <button onClick={() => askForCells()}>Paste cells…</button>
        </div>
        <p class="quiet">
          A form's export, Excel, OpenDocument, CSV or JSON. Or a match that you saved here. Also .match, .smp and
          Glasgow files, a saved reading, and an earlier result.
        </p>
      </section>
      <section class="samples" aria-label="What the tables may look like">
        {SAMPLES.map(({ caption, note, rows: [titles, ...rows] }) => (
          <div>
            <table>
              <caption>{caption}</caption>
              <tr>
                {titles.map((title) => (
                  <th scope="col">{title}</th>
                ))}
              </tr>
              {rows.map((cells) => (
                <tr>
                  {cells.map((cell) => (
                    <td>{cell}</td>
                  ))}
                </tr>
              ))}
            </table>
            <small>{note}</small>
          </div>
        ))}
      </section>
      <section class="examples" aria-labelledby="examples">
        <h2 id="examples">Or try an example</h2>
        {EXAMPLES.map(({ id, title, detail }) => (
          <button onClick={() => void visit.add(exampleFiles(id))}>
            <strong>{title}</strong> <span class="quiet">{detail}</span>
          </button>
        ))}
      </section>
    </main>
  );
}

// Who has another outcome than in the earlier result.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Sentence } from '../../panel/text';
import { CHANGES } from '../../wording/closest';
import { figure } from '../../wording/english';
import { printable } from '../../wording/names';
import type { Changes } from '../calls';

const [FIRST_ROWS, MORE_ROWS] = [8, 200];

function lines(names: readonly (string | null)[]): JSX.Element[] {
  return names.map((name) => (
    <div>{name === null ? <span class="quiet">no job</span> : <bdi>{printable(name)}</bdi>}</div>
  ));
}

export function Movers({ changes: { summary, moved, remarks } }: { readonly changes: Changes }): JSX.Element {
  const [shown, setShown] = useState(FIRST_ROWS);
  return (
    <section class="box movers" aria-label="Who moved">
      <h2>Since the earlier result, {summary}</h2>
      {moved.length > 0 && (
        <table>
          <tr>
            {['Who', 'Earlier', 'Now', 'Change'].map((title) => (
              <th scope="col">{title}</th>
            ))}
          </tr>
          {moved.slice(0, shown).map(({ who, from, to, change }) => (
            <tr>
              <th scope="row">{lines(who)}</th>
              <td data-title="Earlier">{lines(from)}</td>
              <td data-title="Now">{lines(to)}</td>
              <td class={{ better: 'gains', worse: 'loses' }[change as string]}>{change && CHANGES[change]}</td>
            </tr>
          ))}
        </table>
      )}
      {moved.length > shown && (
        <p>
          <button class="text link" onClick={() => setShown(shown + MORE_ROWS)}>
            Show {figure(Math.min(MORE_ROWS, moved.length - shown))} more
          </button>
        </p>
      )}
      {remarks.map((text) => (
        <p class="quiet">
          <Sentence text={text} />
        </p>
      ))}
    </section>
  );
}

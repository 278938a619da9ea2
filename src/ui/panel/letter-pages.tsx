// Renders letters and rosters as one HTML file, which prints each on a page of its own.
import type { ComponentChildren, JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { nameText } from '../../model/words/names';
import { choiceTitle, greeting, letterBody, type Letter } from '../../results/letters/letter';
import type { Mailing } from '../../results/letters/mailing';
import { partHeading, rosterSentence, type Roster } from '../../results/letters/rosters';
import { Sentence } from './text';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

const STYLE = `
@page { margin: 18mm 22mm; }
body { margin: 0; color: #111; font: 10.5pt/1.4 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0 0 1.2em; font-size: 15pt; font-weight: 600; }
h2 { margin: 1em 0 0; font-size: 11pt; font-weight: 600; break-after: avoid; }
p { margin: 0 0 0.8em; }
article + article { break-before: page; }
table { width: 100%; border-spacing: 0; table-layout: fixed; }
td { padding: 0; }
thead { break-inside: avoid; }
thead td { padding-bottom: 1.2em; color: #444; font-size: 9.5pt; text-align: right; }
.outcome { font-size: 12pt; }
.outcome .named { font-weight: 600; }
.reasons { margin: 0 0 1.2em; border-top: 1px solid #ccc; font-size: 9.5pt; line-height: 1.3; }
.reasons div { display: flex; gap: 1em; padding: 0.35em 0; border-bottom: 1px solid #ccc; break-inside: avoid; }
dt { flex: 0 0 6.5em; }
dd { margin: 0; }
dd i { display: block; }
.closing { font-size: 9.5pt; }
.internal { font-weight: 600; }
ul { padding-left: 1.2em; }
@media print { aside { display: none; } }
@media screen {
  body { padding: 0 1em; background: #e8e8e8; }
  article, aside { box-sizing: border-box; max-width: 210mm; margin: 1.5em auto; padding: 18mm min(22mm, 6vw); background: #fff; }
  article { content-visibility: auto; contain-intrinsic-height: auto 150mm; }
  aside { padding-block: 1em; background: #fff8e1; }
  aside p { margin: 0.2em 0; }
}`;

/** `notes` are for the organiser: they head the file on a screen, and are not printed. */
export function letterPages({ letters, rosters, isPrivate }: Mailing, notes: readonly string[]): string {
  const head = (
    <head>
      <meta charset="utf-8" />
      <meta http-equiv="Content-Security-Policy" content={POLICY} />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>Result of the match</title>
      <style dangerouslySetInnerHTML={{ __html: STYLE }} />
    </head>
  );
  // Page by page, so that a national market's pages are never one tree.
  const body = [
    ...(notes.length > 0 ? [renderToString(<Notes notes={notes} />)] : []),
    ...letters.map((letter) => renderToString(<LetterPage letter={letter} isPrivate={isPrivate} />)),
    ...rosters.map((roster) => renderToString(<RosterPage roster={roster} />)),
  ];
  return `<!doctype html>\n<html lang="en">${renderToString(head)}<body>\n${body.join('\n')}\n</body></html>\n`;
}

function Paragraph({ text, kind }: { readonly text: string; readonly kind?: string }): JSX.Element {
  return (
    <p class={kind}>
      <Sentence text={text} />
    </p>
  );
}

function Notes({ notes }: { readonly notes: readonly string[] }): JSX.Element {
  return (
    <aside>
      <p class="internal">For the organiser, and not printed. Do not send this file whole.</p>
      {notes.map((note) => (
        <Paragraph text={note} />
      ))}
    </aside>
  );
}

/** Browsers repeat a table's head on each printed sheet, so no sheet is without its recipient's name. */
function Sheets({ name, children }: { readonly name: string; readonly children: ComponentChildren }): JSX.Element {
  return (
    <article>
      <table role="presentation">
        <thead>
          <tr>
            <td>
              <Sentence text={name} />
            </td>
          </tr>
        </thead>
        <tbody>
          <tr>
            <td>{children}</td>
          </tr>
        </tbody>
      </table>
    </article>
  );
}

function LetterPage({ letter, isPrivate }: { readonly letter: Letter; readonly isPrivate: boolean }): JSX.Element {
  const { person, outcome, heading } = letter;
  const { reasons, closing } = letterBody(letter);
  return (
    <Sheets name={`${isPrivate ? 'For' : 'For the organiser, about'} ${nameText(person)}`}>
      <h1>{isPrivate ? 'Your result in the match' : <Sentence text={nameText(person)} />}</h1>
      {isPrivate ? (
        <Paragraph text={greeting(letter)} />
      ) : (
        <p class="internal">For the organiser only: this page tells of other applicants and of the jobs' lists.</p>
      )}
      <Paragraph kind="outcome" text={outcome.join(' ')} />
      {heading && <Paragraph text={heading} />}
      {reasons.length > 0 && (
        <dl class="reasons">
          {reasons.map((reason) => (
            <div>
              <dt>{choiceTitle(reason)}</dt>
              <dd>
                <Sentence text={reason.entry.replace(/^[a-z]/, (first) => first.toUpperCase())} />
                <i>
                  <Sentence text={reason.text} />
                </i>
              </dd>
            </div>
          ))}
        </dl>
      )}
      {closing.map((text) => (
        <Paragraph kind="closing" text={text} />
      ))}
    </Sheets>
  );
}

function RosterPage({ roster }: { readonly roster: Roster }): JSX.Element {
  return (
    <Sheets name={`For ${nameText(roster.job)}`}>
      <h1>
        <Sentence text={nameText(roster.job)} />
      </h1>
      <Paragraph kind="outcome" text={rosterSentence(roster)} />
      {(roster.parts ?? [roster]).map((part) => (
        <>
          {roster.parts && (
            <h2>
              <Sentence text={partHeading(part)} />
            </h2>
          )}
          <ul>
            {part.people.map((person) => (
              <li>
                <Sentence text={nameText(person)} />
              </li>
            ))}
          </ul>
        </>
      ))}
    </Sheets>
  );
}

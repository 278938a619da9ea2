// Renders a report as one self-contained HTML file.
import type { JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { hasCouples } from '../../model/market/market';
import type { Judgement } from '../../model/market/stability';
import { printable } from '../../model/words/names';
import { modelOf } from './model';
import { RecordSection } from './record-section';
import { ReportApp } from './report-app';
import { panelPeopleRows, valueText } from './rows';
import type { Scene } from './scene';

/** The built script and style sheet, with their hashes for the content security policy. */
export type Assets = Record<'script' | 'style', { readonly text: string; readonly hash: string }>;

/** One file that needs no network. It is rendered in advance, so it also reads where scripts do not run. */
export function reportHtml(scene: Scene, { script, style }: Assets): string {
  const model = modelOf(scene);
  const policy = `default-src 'none'; script-src '${script.hash}'; style-src '${style.hash}'; base-uri 'none'; form-action 'none'`;
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content={policy} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${printable(scene.title)} · Matchwright`}</title>
        <style dangerouslySetInnerHTML={{ __html: style.text }} />
      </head>
      <body class="report">
        <div id="app">
          <ReportApp scene={scene} initial={model} />
        </div>
        {scene.record && <RecordSection record={scene.record} />}
        <Everyone label={model.shown.label} judgement={model.shown.judgement} />
        <script
          id="scene"
          type="application/json"
          dangerouslySetInnerHTML={{ __html: JSON.stringify(scene).replaceAll('<', '\\u003c') }}
        />
        <script dangerouslySetInnerHTML={{ __html: script.text }} />
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToString(page)}\n`;
}

/** The whole result, for print and for the browser's own search. */
function Everyone({ label, judgement }: { readonly label: string; readonly judgement: Judgement }): JSX.Element {
  const { columns, rows } = panelPeopleRows(judgement);
  const isShown = (_: unknown, column: number): boolean =>
    columns[column].title !== 'Couple' || hasCouples(judgement.market);
  return (
    <section class="everyone">
      <h2>
        Everyone's result <span class="quiet">{label}</span>
      </h2>
      <table>
        <thead>
          <tr>
            {columns.filter(isShown).map(({ title }) => (
              <th>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ cells }) => (
            <tr>
              {cells.filter(isShown).map((cell) => (
                <td>{printable(valueText(cell))}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

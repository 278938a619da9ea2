// The buttons that download a result, and the question before an unstable one is.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Sentence } from '../../../ui/panel/text';
import { holdsResult, type Download, type Found } from '../calls';
import type { Visit } from '../visit';
import { Dialog } from './dialogs';
import { Icon } from './icons';
import { claimText } from './trouble';

const OTHERS: readonly (readonly [Download, label: string, detail: string])[] = [
  ['xlsx', 'Excel workbook', 'A sheet of people, a sheet of jobs, and the record by which the result can be checked'],
  ['ownTable', 'Your own table', "Your table of people as a workbook, with each one's job and choice added"],
  ['letters', 'Letters', 'A page to print for each person, which names no one else but their partner'],
  ['mailMerge', 'Mail merge', "A workbook with a row for each person, and their letter's text"],
  [
    'statistics',
    'Statistics to publish',
    'Counts by choice and by job, as a web page. It names no person and shows no list',
  ],
  ['report', 'Report', 'The views below as one web page. It holds all rank lists'],
  ['json', 'JSON', 'The result for a program'],
  ['market', 'Market (.match)', 'All lists and positions, for this page, the editor or the command line'],
  ['reading', 'Reading', 'How the tables were read. Add it with the next export, and no question is asked again'],
];

export function Downloads({ visit, found }: { readonly visit: Visit; readonly found: Found }): JSX.Element {
  const { writing, isDownloaded } = visit.state;
  const { judgement } = found.model.shown;
  const isStable = judgement.verdict === 'stable';
  const [asked, setAsked] = useState<Download>();
  const facts = visit.inputs.session.outcome?.facts;
  const applies: Partial<Record<Download, boolean>> = {
    ownTable: facts?.hasOwnTable === true,
    reading: facts?.reading !== undefined,
  };
  const get = (what: Download): void => (isStable || !holdsResult(what) ? void visit.download(what) : setAsked(what));
  return (
    <>
      <div class="get">
        <button class={isStable ? 'primary' : ''} aria-describedby="download-status" onClick={() => get('csv')}>
          <Icon name="download" /> Download result
        </button>
        <small id="download-status" role="status">
          {writing ? 'Making the file…' : isDownloaded ? '✓ Downloaded' : 'A CSV table, with a row for each person'}
        </small>
      </div>
      <div class="others" role="group" aria-label="Other downloads">
        <span class="quiet">Also download</span>
        {OTHERS.filter(([what]) => applies[what] ?? true).map(([what, label, detail]) => (
          <button title={detail} aria-busy={writing === what} onClick={() => get(what)}>
            {what === 'market' && found.extra.length + found.agreed.length > 0 ? 'Changed market (.match)' : label}
          </button>
        ))}
      </div>
      {asked && (
        <Dialog title="Download a matching that is not stable?" onClose={() => setAsked(undefined)}>
          <p>
            <Sentence text={claimText(judgement)} /> If you publish it, they have grounds to complain.
          </p>
          <div class="actions">
            <button class="primary" onClick={() => setAsked(undefined)}>
              Go back
            </button>
            <button
              onClick={() => {
                setAsked(undefined);
                void visit.download(asked);
              }}
            >
              Download it anyway
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}

// Names each file that the page offers for download, and has it made.
import { publish, type Publication } from '../../../app/publish/publish';
import { marketOfResult } from '../../../app/publish/result';
import { namedText, type NamedBytes } from '../../../formats/named-bytes';
import { marketText } from '../../../formats/write';
import type { Reading } from '../../../import/reading';
import { writeReading } from '../../../import/stored';
import type { Download } from '../calls';
import type { KeptMarket } from './reading';
import type { KeptResult } from './searching';

const PRIVATE = { private: true };

export async function write(
  { title, loaded, reading }: KeptMarket,
  { result, json, known }: KeptResult,
  what: Download,
): Promise<NamedBytes> {
  if (what === 'reading') return writeReading('reading.json', reading as Reading);
  if (what === 'market') {
    const name = `${known.extra.length + known.agreed.length > 0 ? 'changed-' : ''}market.match`;
    return namedText(name, marketText({ ...loaded, market: marketOfResult(result) }));
  }
  // A name goes wherever its file goes, so it carries the warning.
  const named = (stem: string, extension: string): string =>
    `${stem}${result.judgement.verdict === 'stable' ? '' : '-not-stable'}.${extension}`;
  const publications: Record<typeof what, () => Publication> = {
    csv: () => ({ kind: 'table', format: 'csv', name: named('result', 'csv') }),
    xlsx: () => ({ kind: 'table', format: 'xlsx', name: named('result', 'xlsx') }),
    ownTable: () => ({ kind: 'ownTable', format: 'xlsx', name: named('table-with-result', 'xlsx') }),
    json: () => ({ kind: 'json', json, name: named('result', 'json') }),
    letters: () => ({ kind: 'letters', format: 'html', options: PRIVATE, name: named('letters', 'html') }),
    mailMerge: () => ({ kind: 'letters', format: 'xlsx', options: PRIVATE, name: named('letters', 'xlsx') }),
    statistics: () => ({ kind: 'statistics', name: named('statistics', 'html') }),
    report: () => ({ kind: 'report', title, name: named('report', 'html') }),
  };
  return publish(result, publications[what](), loaded.sources);
}

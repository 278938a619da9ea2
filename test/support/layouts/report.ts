// Shows judged layouts to a developer: a tally, a case in a few lines, or its files in a folder.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printMarket } from '../../../src/language/print';
import { toDraft } from '../../../src/model/input/to-draft';
import { CERTAINTIES } from './dice';
import { expectedMarket, VERDICTS } from './judge';

export function tallyOf(results) {
  const line = (label, cells) => label.padEnd(24) + cells.map((cell) => String(cell).padStart(12)).join('');
  const lines = VERDICTS.map((verdict) => {
    const those = results.filter((result) => result.verdict === verdict);
    const counts = CERTAINTIES.map((certainty) => those.filter(({ layout }) => layout.certainty === certainty).length);
    return line(verdict, [...counts, those.length]);
  });
  return [line('', [...CERTAINTIES, 'all']), ...lines].join('\n');
}

export function caseText({ layout: { seed, certainty, kinds, options, tables, files }, verdict, detail }) {
  const cellText = (cell) => String(cell.v ?? cell).replaceAll('\n', '\\n');
  const samples =
    tables.length > 0
      ? tables.flatMap(({ name, rows, firstRow }) => [
          `${name}:`,
          ...rows.slice(0, firstRow + 2).map((row) => `  ${row.map(cellText).join(' | ')}`),
        ])
      : files.map(({ name, bytes }) => `${name}: ${new TextDecoder().decode(bytes).replace(/\s+/g, ' ')}`);
  const lines = [...detail.split('\n').slice(0, 3), ...samples].map((line) => `  ${line.slice(0, 220)}`);
  const positions = options.positions ? `; --positions ${options.positions}` : '';
  return [`LAYOUT_SEED=${seed}: ${verdict} (${certainty}; ${kinds.join(', ')}${positions})`, ...lines].join('\n');
}

export function writeCase(layout) {
  const folder = mkdtempSync(join(tmpdir(), `layout-${layout.seed}-`));
  for (const { name, bytes } of layout.files) writeFileSync(join(folder, name), bytes);
  writeFileSync(
    join(folder, 'expected.match'),
    printMarket(toDraft({ market: expectedMarket(layout), matchings: [] })),
  );
  return folder;
}

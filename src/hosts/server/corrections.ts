// Notes a rename or a withdrawal under an imported market's first line, from where its reading takes it.
import type { TextEdit } from 'vscode-languageserver';
import {
  parseImportHeader,
  printCorrection,
  printImportNote,
  type NotedCorrection,
} from '../../app/protocol/import-note';
import { checksumOf, piecesOf } from '../../app/protocol/imported-pieces';
import { applyChange, type Change } from '../../language/edits/apply-change';
import { editedText } from '../../language/edits/edit';
import { renamings } from '../../language/edits/renaming';
import { textEdits } from './features/changes';
import { rangeOf, type View } from './open-market';

function correctionsOf({ document }: View, change: Change): NotedCorrection[] {
  const { applicants, groups = [] } = document.draft;
  if (change.kind === 'withdraw') {
    const { side, name } = change;
    if (side === 'applicant') {
      const people = applicants.find((each) => each.name === name)?.members ?? [name];
      return people.map((person) => ({ kind: 'withdraw', side: 'person', name: person }));
    }
    const jobs = side === 'job' ? [name] : (groups.find((each) => each.name === name)?.jobs ?? []);
    return jobs.map((job) => ({ kind: 'withdraw', side: 'job', name: job }));
  }
  if (change.kind !== 'rename' || change.namespace === 'matching') return [];
  const isCouple = (name: string): boolean => applicants.some((each) => each.members && each.name === name);
  return renamings(document, change, change.to).flatMap(([{ namespace, name }, to]) => {
    const side = namespace === 'job' || namespace === 'group' ? namespace : isCouple(name) ? 'couple' : 'person';
    return name === to ? [] : { kind: 'rename', side, name, to };
  });
}

/** As `textEdits`, with the note. A text that had no other edits keeps a checksum that fits it. */
export function notedEdits(view: View, changes: readonly Change[]): TextEdit[] {
  const edits = textEdits(view, changes);
  const { text } = view.document;
  const header = parseImportHeader(text);
  const added = header ? changes.flatMap((change) => correctionsOf(view, change)) : [];
  if (!header || added.length === 0) return edits;

  const listsChecksum = (whole: string): string =>
    checksumOf(piecesOf(whole.slice(header.end)).filter(({ name }) => name === undefined));
  const after = editedText(
    text,
    changes.flatMap((change) => applyChange(view.document, change)),
  );
  const { note, corrections, end } = header;
  const checksum = note.checksum === listsChecksum(text) ? listsChecksum(after) : note.checksum;
  const lines = [printImportNote({ ...note, checksum }), ...[...corrections, ...added].map(printCorrection)];
  return [
    { range: rangeOf(view, { start: 0, end }), newText: lines.join(text[end] === '\r' ? '\r\n' : '\n') },
    ...edits,
  ];
}

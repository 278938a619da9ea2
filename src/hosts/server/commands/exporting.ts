// The commands that write the shown matching to a file.
import { strFromU8 } from 'fflate';
import { fieldsOf } from '../../../app/operations/parameters';
import { Refusal } from '../../../app/operations/refusal';
import { receivedSources, SAVE_METHOD, type SaveRequest, type SentSources } from '../../../app/protocol/saving';
import type { ImportRequest } from '../../../app/tasks/import-tables';
import { runTask, type TaskEnd } from '../../../app/tasks/run-task';
import { baseName, extensionOf, type NamedBytes } from '../../../formats/named-bytes';
import { SPREADSHEET_FORMATS, type SpreadsheetFormat } from '../../../formats/write';
import { recordLines, recordOf, type ResultRecord } from '../../../model/record/record';
import { definitionLines } from '../../../model/words/definition';
import { printable } from '../../../model/words/names';
import { writtenOrderLines } from '../../../results/explain/ties';
import { verdictLine } from '../../../results/verdict';
import { sceneOf } from '../scene';
import { type CommandContext, type ShownView, shownView } from './context';

/** A path on the server's disk or, from our own extension, a URI of any scheme. */
export type Destination = ({ readonly path: string } | { readonly uri: string }) & { readonly force?: boolean };

type Export = NamedBytes & { readonly warnings?: readonly string[] };

export function formatOf(name: string): SpreadsheetFormat {
  const extension = extensionOf(name).replace(/^tab$/, 'tsv');
  return SPREADSHEET_FORMATS.find((each) => each === extension) ?? 'csv';
}

function whichMatching({ shown, judgement }: ShownView): string {
  return `${shown.label}: ${verdictLine(judgement)}`;
}

export function recordOfShown({ market, shown: { label, origin }, judgement }: ShownView): ResultRecord {
  const lottery = origin?.lotterySeed === undefined ? undefined : { seed: origin.lotterySeed };
  return recordOf({ market, lottery }, { label, judgement, goals: origin?.goals });
}

export async function exportTo(
  { connection, client, platform, tell }: CommandContext,
  given: Destination | undefined,
  view: ShownView,
  make: (name: string) => Promise<TaskEnd<Export>>,
): Promise<void> {
  const { path, uri, force } = fieldsOf(given);
  const isUri = typeof uri === 'string' && client.isOurs;
  const name = isUri ? decodeURIComponent(uri.replace(/[?#].*/s, '')) : path;
  if (typeof name !== 'string') throw new Refusal('Give { path } as the second argument.');
  const { result: file, stopped } = await make(name);
  if (!file) throw new Refusal(`Nothing was written, because ${stopped}.`);
  if (isUri) {
    const request: SaveRequest = { uri, bytes: strFromU8(file.bytes, true), force: force === true };
    const failure = await connection.sendRequest<string | null>(SAVE_METHOD, request);
    if (failure) throw new Refusal(failure);
  } else {
    if (!platform.writeFiles) throw new Refusal('There is no disk here. Give { uri } as the second argument.');
    await platform.writeFiles([file], force === true);
  }
  tell([`Wrote ${printable(baseName(name))}. ${whichMatching(view)}.`, ...(file.warnings ?? [])].join(' '));
}

/** With `sources`, it is their table of applicants that is written, with the result added. */
export async function exportMatching(
  context: CommandContext,
  given?: Destination & { readonly sources?: SentSources },
): Promise<void> {
  const view = await shownView(context);
  const { market, judgement, shown } = view;
  const notes = [
    whichMatching(view),
    ...(shown.kind === 'pi' ? writtenOrderLines(market) : []),
    ...definitionLines(market),
    ...recordLines(recordOfShown(view)),
  ];
  await exportTo(context, given, view, (name) => {
    const result = { name, judgement, format: formatOf(name), notes };
    const sources = context.client.isOurs ? given?.sources : undefined;
    return sources ? inOwnTable(context, sources, result) : runTask('spreadsheet', result, context.work);
  });
}

async function inOwnTable(
  { work }: CommandContext,
  sources: SentSources,
  result: ImportRequest['result'],
): Promise<TaskEnd<Export>> {
  const end = await runTask('importTables', { ...receivedSources(sources), result }, work);
  if (end.stopped !== undefined) return end;
  const { ownTable, obstacle = '' } = end.result;
  if (!ownTable) throw new Refusal(`Nothing was written: ${obstacle}.`);
  const differ = ownTable.listsDiffer
    ? ["The tables' lists differ from the market's. The result is the market's."]
    : [];
  return { result: { ...ownTable.file, warnings: [...differ, ...ownTable.remarks] } };
}

export async function exportReport(context: CommandContext, given?: Destination): Promise<void> {
  const view = await shownView(context);
  const update = sceneOf(view);
  if (!('scene' in update)) return;
  const scene = { ...update.scene, record: recordOfShown(view) };
  await exportTo(context, given, view, (name) => runTask('report', { name, scene }, context.work));
}

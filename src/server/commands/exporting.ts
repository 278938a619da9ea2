// The commands that write the shown matching to a file.
import { strFromU8 } from 'fflate';
import { baseName, extensionOf, type NamedBytes } from '../../formats/named-bytes';
import { SPREADSHEET_FORMATS } from '../../formats/write';
import { fieldsOf } from '../../operations/parameters';
import { Refusal } from '../../operations/refusal';
import { SAVE_METHOD, type SaveRequest } from '../../protocol/saving';
import { runTask, type TaskEnd } from '../../tasks/run-task';
import { definitionLines } from '../../wording/definition';
import { printable } from '../../wording/names';
import { writtenOrderLines } from '../../wording/ties';
import { verdictLine } from '../../wording/verdict';
import { sceneOf } from '../scene';
import { type CommandContext, shownView } from './context';

/** A path on the server's disk or, from our own extension, a URI of any scheme. */
export type Destination = ({ readonly path: string } | { readonly uri: string }) & { readonly force?: boolean };

async function exportTo(
  { connection, client, platform, tell }: CommandContext,
  given: Destination | undefined,
  make: (name: string) => Promise<TaskEnd<NamedBytes>>,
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
  tell(`Wrote ${printable(baseName(name))}.`);
}

export async function exportMatching(context: CommandContext, given?: Destination): Promise<void> {
  const { market, judgement, shown } = await shownView(context);
  const notes = [
    `${shown.label}: ${verdictLine(judgement)}`,
    ...(shown.kind === 'pi' ? writtenOrderLines(market) : []),
    ...definitionLines(market),
  ];
  await exportTo(context, given, (name) => {
    const extension = extensionOf(name).replace(/^tab$/, 'tsv');
    const format = SPREADSHEET_FORMATS.find((each) => each === extension) ?? 'csv';
    return runTask('spreadsheet', { name, judgement, format, notes }, context.work);
  });
}

export async function exportReport(context: CommandContext, given?: Destination): Promise<void> {
  const update = sceneOf(await shownView(context));
  if ('scene' in update) await exportTo(context, given, (name) => runTask('report', { name, ...update }, context.work));
}

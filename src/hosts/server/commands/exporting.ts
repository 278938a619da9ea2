// The commands that write the shown matching to a file.
import { strFromU8 } from 'fflate';
import { fieldsOf } from '../../../app/operations/parameters';
import { Refusal } from '../../../app/operations/refusal';
import { receivedSources, SAVE_METHOD, type SaveRequest, type SentSources } from '../../../app/protocol/saving';
import type { Publication, Published } from '../../../app/publish/publish';
import type { StoredRequest } from '../../../app/publish/stored-tables';
import { runTask } from '../../../app/tasks/run-task';
import { baseName, extensionOf, type NamedBytes } from '../../../formats/named-bytes';
import { SPREADSHEET_FORMATS, type SpreadsheetFormat } from '../../../formats/write';
import { printable } from '../../../model/words/names';
import { verdictLine } from '../../../results/verdict';
import type { View } from '../open-market';
import { titleOf } from '../scene';
import { shownResult } from '../shown-result';
import { shownView, type CommandContext } from './context';

/** A path on the server's disk or, from our own extension, a URI of any scheme. */
export type Destination = ({ readonly path: string } | { readonly uri: string }) & { readonly force?: boolean };

function formatOf(name: string): SpreadsheetFormat {
  const extension = extensionOf(name).replace(/^tab$/, 'tsv');
  return SPREADSHEET_FORMATS.find((each) => each === extension) ?? 'csv';
}

/** With `sources`, our own extension sends the tables that the market was imported from. */
export type ExportArgument = Destination & { readonly sources?: SentSources };

/** Only our own extension can save to a URI. */
function uriOf({ client }: CommandContext, given: unknown): string | undefined {
  const { uri } = fieldsOf(given);
  return typeof uri === 'string' && client.isOurs ? uri : undefined;
}

export function nameOfExport(context: CommandContext, given: unknown): string {
  const uri = uriOf(context, given);
  const name = uri === undefined ? fieldsOf(given).path : decodeURIComponent(uri.replace(/[?#].*/s, ''));
  if (typeof name !== 'string') throw new Refusal('Give { path } as the second argument.');
  return name;
}

export async function published({ work }: CommandContext, request: StoredRequest): Promise<Published> {
  const { result: file, stopped } = await runTask('publish', request, work);
  if (!file) throw new Refusal(`Nothing was written, because ${stopped}.`);
  if ('obstacle' in file) throw new Refusal(`Nothing was written: ${file.obstacle}.`);
  return file;
}

export async function saveExport(context: CommandContext, given: unknown, file: NamedBytes): Promise<void> {
  const { connection, platform } = context;
  const [uri, force] = [uriOf(context, given), fieldsOf(given).force === true];
  if (uri !== undefined) {
    const request: SaveRequest = { uri, bytes: strFromU8(file.bytes, true), force };
    const failure = await connection.sendRequest<string | null>(SAVE_METHOD, request);
    if (failure) throw new Refusal(failure);
  } else {
    if (!platform.writeFiles) throw new Refusal('There is no disk here. Give { uri } as the second argument.');
    await platform.writeFiles([file], force);
  }
}

async function exportAs(
  context: CommandContext,
  given: ExportArgument | undefined,
  publicationOf: (name: string, view: View, hasTables: boolean) => Publication,
): Promise<void> {
  const { client, tell } = context;
  const view = await shownView(context);
  const name = nameOfExport(context, given);
  const stored = client.isOurs && given?.sources ? receivedSources(given.sources) : undefined;
  const result = shownResult(view, view.judgement);
  const file = await published(context, {
    result,
    publication: publicationOf(name, view, stored !== undefined),
    stored,
  });
  await saveExport(context, given, file);
  const wrote = `Wrote ${printable(baseName(name))}. ${view.shown.label}: ${verdictLine(view.judgement)}.`;
  tell([wrote, ...new Set([...(result.warnings ?? []), ...(file.warnings ?? [])])].join(' '));
}

/** With `sources`, it is their table of applicants that is written, with the result added. */
export function exportMatching(context: CommandContext, given?: ExportArgument): Promise<void> {
  return exportAs(context, given, (name, _, hasTables) => ({
    kind: hasTables ? 'ownTable' : 'table',
    name,
    format: formatOf(name),
  }));
}

export function exportReport(context: CommandContext, given?: Destination): Promise<void> {
  return exportAs(context, given, (name, view) => ({ kind: 'report', name, title: titleOf(view) }));
}

export interface LettersArgument {
  readonly rosters?: boolean;
  readonly byGroup?: boolean;
  readonly sayUnranked?: boolean;
  readonly sources?: SentSources;
}

/** A letter to each applicant, or a roster for each job. */
export function exportLetters(context: CommandContext, given?: Destination & LettersArgument): Promise<void> {
  const { rosters, byGroup, sayUnranked } = fieldsOf(given);
  const options = {
    private: true,
    rosters: rosters === true,
    byGroup: byGroup === true,
    sayUnranked: sayUnranked === true,
  };
  return exportAs(context, given, (name) => {
    const format = /\.html?$/i.test(name) ? 'html' : formatOf(name);
    return { kind: 'letters', name, format, options };
  });
}

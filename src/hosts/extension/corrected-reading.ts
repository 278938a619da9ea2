// Keeps an imported market's reading in step with the renames and withdrawals in its text.
import type * as vscode from 'vscode';
import { parseImportHeader } from '../../app/protocol/import-note';
import type { Platform } from '../../app/tasks/work';
import type { NamedBytes } from '../../formats/named-bytes';
import type { Correction } from '../../import/corrections/correction';
import { versioned } from '../../import/reading';
import { sameItems } from '../../model/market/same-market';
import type { FileMemory } from './file-memory';
import { exists, readFile, saveFile } from './files';
import { withNoted } from './noted-corrections';
import { sourcesOf, type Sources } from './sources';

async function corrected(
  memory: FileMemory,
  market: vscode.TextDocument,
  saved: NamedBytes,
): Promise<{ saved: NamedBytes; added: readonly Correction[] }> {
  const [noted, before] = [notedIn(market), memory.of(market.uri).corrections ?? []];
  if (noted.length + before.length === 0) return { saved, added: [] };
  const { readReading, writeReading } = await import('../../import/stored');
  const reading = await readReading(saved);
  const { corrections, added } = withNoted(reading.corrections ?? [], before, noted);
  return { saved: writeReading(saved.name, versioned({ ...reading, corrections })), added };
}

function notedIn(market: vscode.TextDocument): readonly Correction[] {
  return parseImportHeader(market.getText())?.corrections ?? [];
}

/** The reading as it will be once the market is saved. */
export async function readCorrected(
  memory: FileMemory,
  market: vscode.TextDocument,
  reading: vscode.Uri,
): Promise<NamedBytes> {
  return (await corrected(memory, market, await readFile(reading))).saved;
}

export async function readCorrectedSources(
  memory: FileMemory,
  market: vscode.TextDocument,
  { tables, reading }: Sources,
): Promise<{ files: NamedBytes[]; saved: NamedBytes }> {
  const [saved, ...files] = await Promise.all([readCorrected(memory, market, reading), ...tables.map(readFile)]);
  return { files, saved };
}

/** A correction that has been undone leaves the reading again. */
export async function saveCorrections(
  platform: Platform,
  memory: FileMemory,
  market: vscode.TextDocument,
): Promise<void> {
  const reading = market.languageId === 'match' ? sourcesOf(market)?.reading : undefined;
  if (!reading || notedIn(market).length + (memory.of(market.uri).corrections?.length ?? 0) === 0) return;
  // A colleague may have the market without its reading.
  if (!(await exists(reading))) return;
  const before = await readFile(reading);
  const { saved, added } = await corrected(memory, market, before);
  if (!sameItems(saved.bytes, before.bytes)) await saveFile(platform, reading, saved.bytes, true);
  memory.update(market.uri, { corrections: added });
}

import { join } from 'node:path';
import { readMarketFiles } from '../../src/files/read-market';
import { noteLine } from '../../src/input/problems';
import { toDraft } from '../../src/input/to-draft';
import { folderWith } from './cli';

/** Reads files as a market, in this process. Gives its draft and notes, or the lines of its refusal. */
export async function readFiles(files, options = {}, folder = folderWith()) {
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  const notes = [];
  const local = (text) => text.replaceAll(join(folder.path, '/'), '');
  try {
    const paths = Object.keys(files).map((name) => join(folder.path, name));
    const loaded = await readMarketFiles(paths, {
      ...options,
      note: (at, text) => notes.push(local(noteLine(at, text))),
    });
    return { loaded, draft: toDraft(loaded), notes, errors: [] };
  } catch (error) {
    if (!error.problems) throw error;
    return { notes, errors: local(error.message).split('\n') };
  }
}

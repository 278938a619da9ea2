// Markets whose searches outlast any test, and a way to press Ctrl+C during one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { folderWith } from './cli';

/** 60 small markets with two stable matchings each: 2^60 in all, which no solver can list. */
export const COUNTLESS = Array.from(
  { length: 60 },
  (_, n) => `job h${n}: a${n} > b${n}
job k${n}: b${n} > a${n}
single a${n}: k${n} > h${n}
single b${n}: h${n} > k${n}
`,
).join('');
export const HIGHEST_LIMIT = 1_000_000;

/** Only couples, with long lists drawn at random: the reduction settles nothing, and the solver finds no structure. */
export function hardMarket() {
  const shape = '--model uniform --people 1000 --couples 100% --positions 4 --couple-ranks 60';
  return folderWith().run('generate', ...shape.split(' '), '--to', 'match').stdout;
}

/** What a search reports once it is under way. */
export const SEARCHING = /Searching|Found [\d,]+ matching/;

/** The status line is drawn only on a terminal. */
const AS_TERMINAL = '--import=data:text/javascript,process.stderr.isTTY=true';

/** Runs a command until its status line shows a search, then signals all of its processes, as a terminal does. */
export async function interrupted(command, args, cwd) {
  const child = spawn(command, args, { cwd, detached: true, env: { ...process.env, NODE_OPTIONS: AS_TERMINAL } });
  let [stdout, stderr, wasSearching, isClosed] = ['', '', false, false];
  onTestFinished(() => void (isClosed || process.kill(-child.pid, 'SIGKILL')));
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => {
    stderr += text;
    if (wasSearching || !SEARCHING.test(stderr)) return;
    wasSearching = true;
    process.kill(-child.pid, 'SIGINT');
  });
  const [status, signal] = await once(child, 'close');
  isClosed = true;
  if (!wasSearching) throw new Error(`It ended with ${status} before a search was seen:\n${stderr}`);
  return { status: status ?? signal, stdout };
}

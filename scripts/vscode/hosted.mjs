// A real VS Code served to a browser. The npm package code-server contains it, so nothing else is downloaded.
import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runNode, runNpm } from '../project.mjs';

const CODE_SERVER = 'code-server@4.100.3';
const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'matchwright', CODE_SERVER);
const vscode = join(cache, 'node_modules', 'code-server', 'lib', 'vscode');
const serverMain = join(vscode, 'out', 'server-main.js');
// Without an empty gallery, it asks a public one about extensions.
const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };

export function installHostedVsCode() {
  const stamp = join(cache, 'installed');
  if (existsSync(stamp)) return;
  console.error(`Installing VS Code (${CODE_SERVER}) into ${cache}, once…`);
  mkdirSync(cache, { recursive: true });
  writeFileSync(join(cache, 'package.json'), '{ "private": true }');
  const flags = ['--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  runNpm(['install', CODE_SERVER, ...flags], { cwd: cache });
  for (const cwd of [vscode, join(vscode, 'extensions')]) runNpm(['install', ...flags], { cwd });
  writeFileSync(stamp, '');
}

export function installExtension(vsix, dataFolder) {
  runNode(serverMain, ['--server-data-dir', dataFolder, '--install-extension', vsix], { env, quiet: true });
}

/** This VS Code has a server with Node, which it prefers for an extension that can run there. */
export function leaveOnlyWebEntry(dataFolder) {
  const extensions = join(dataFolder, 'extensions');
  const installed = readdirSync(extensions).find((name) => name.startsWith('matchwright.'));
  const path = join(extensions, installed, 'package.json');
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), main: undefined }));
}

/** VS Code makes no folder whose parent is missing, and without its list of extensions it loads none, ours included. */
function prepareDataFolder(dataFolder) {
  const list = join(dataFolder, 'extensions', 'extensions.json');
  mkdirSync(dirname(list), { recursive: true, mode: 0o700 });
  if (!existsSync(list)) writeFileSync(list, '[]');
}

/** Starts the server on a free loopback port. Only a client with the token may connect. */
export async function startHostedVsCode(dataFolder) {
  installHostedVsCode();
  prepareDataFolder(dataFolder);
  const token = crypto.randomUUID();
  const server = spawn(
    process.execPath,
    [
      serverMain,
      ...['--host', '127.0.0.1', '--port', '0', '--connection-token', token, '--server-data-dir', dataFolder],
      ...['--accept-server-license-terms', '--disable-workspace-trust', '--telemetry-level', 'off'],
    ],
    { env, stdio: ['ignore', 'pipe', 'pipe'], detached: process.platform !== 'win32' },
  );
  const stop = () => {
    process.off('exit', stop);
    if (server.exitCode !== null || server.signalCode !== null) return;
    // The whole group, so that no extension host is left behind.
    process.kill(process.platform === 'win32' ? server.pid : -server.pid, 'SIGKILL');
  };
  process.on('exit', stop);
  const port = await new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (data) => (log += data));
    server.stdout.on('data', (data) => {
      const listening = /listening on (\d+)/.exec((log += data));
      if (listening) resolve(listening[1]);
    });
    server.on('exit', () => reject(new Error(`VS Code did not start:\n${log}`)));
  });

  /** `paths` maps the workbench's start-up options, such as `extensionDevelopmentPath`, to local paths. */
  const address = (folder, paths = {}) => {
    const remote = (path) => `vscode-remote://localhost:${port}${pathToFileURL(path).pathname}`;
    const payload = [...Object.entries(paths).map(([key, path]) => [key, remote(path)]), ['skipWelcome', 'true']];
    const query = { tkn: token, folder: decodeURI(pathToFileURL(folder).pathname), payload: JSON.stringify(payload) };
    return `http://localhost:${port}/?${new URLSearchParams(query)}`;
  };
  return { address, stop };
}

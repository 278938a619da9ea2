// What the scripts share. It needs nothing installed, because it runs before the first install.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
/** The build writes this last, so its time is the build's. */
export const NOTICES = join(root, 'dist', 'THIRD-PARTY-NOTICES.txt');

const BUILD_SCRIPTS = ['build', 'build-page', 'browser-bundle', 'vocabulary'].map((name) => `scripts/${name}.mjs`);

/** Runs a step and stops if it fails. Its output goes to standard error, to keep a command's result clean. */
export function run(command, args, { quiet = false, ...options } = {}) {
  const stdio = quiet ? ['ignore', 'pipe', 'pipe'] : ['ignore', 2, 2];
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd: root, stdio, ...options });
  if (status === 0) return;
  console.error(`${stdout ?? ''}${stderr ?? ''}${[command, ...args].join(' ')} failed. ${error?.message ?? ''}`);
  process.exit(status ?? 1);
}

export function runNode(script, args = [], options = {}) {
  run(process.execPath, [script, ...args], options);
}

/** On Windows `npm` is a batch file, whose shell would split and unquote the arguments, so Node runs npm's script. */
export function runNpm(args, options = {}) {
  const besideNode = join(dirname(process.execPath), 'node_modules', 'npm', 'bin', 'npm-cli.js');
  const script = [process.env.npm_execpath ?? '', besideNode].find(
    (path) => basename(path) === 'npm-cli.js' && existsSync(path),
  );
  if (script) runNode(script, args, options);
  else run('npm', args, options);
}

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const status = statSync(path);
  const children = status.isDirectory() ? readdirSync(path).map((name) => changedAt(join(path, name))) : [];
  return Math.max(status.mtimeMs, ...children);
}

/** Installs and builds, each only if it is out of date. */
export function getReady({ rebuild = false } = {}) {
  const at = (...paths) => Math.max(...paths.map((path) => changedAt(join(root, path))));
  if (at('node_modules/.package-lock.json') < at('package-lock.json')) {
    console.error('Installing the dependencies…');
    runNpm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error']);
  }
  if (
    rebuild ||
    changedAt(NOTICES) < at('src', 'schemas', 'examples', ...BUILD_SCRIPTS, 'package.json', 'package-lock.json')
  ) {
    console.error('Building…');
    runNode('scripts/build.mjs');
  }
}

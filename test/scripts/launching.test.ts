// The scripts hand on paths and exit statuses unchanged. They run in a copy, so that none can rebuild the project.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { COUNTLESS, interrupted, HIGHEST_LIMIT } from '../support/long-work';
import { root } from '../support/markets';

const AS_WINDOWS = "--import=data:text/javascript,Object.defineProperty(process,'platform',{value:'win32'})";
const ECHO = 'console.log(JSON.stringify(process.argv.slice(2)));';

/** A copy of the scripts under a path that a shell would split, with these files added in order. */
function projectWith(files) {
  const path = join(realpathSync(folderWith().path), 'my project & more');
  for (const name of ['scripts', 'package.json']) cpSync(join(root, name), join(path, name), { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content, { mode: name.endsWith('.exe') ? 0o755 : 0o644 });
  }
  return {
    path,
    node: (args, env) =>
      spawnSync(process.execPath, args, { cwd: path, encoding: 'utf8', env: { ...process.env, ...env } }),
    linkPackages: () => symlinkSync(join(root, 'node_modules'), join(path, 'node_modules'), 'junction'),
  };
}

test('on Windows, npm gets its arguments as they are', () => {
  const args = ['--out', 'C:\\My Files\\', '%PATH% & "more"'];
  const project = projectWith({
    'npm/npm-cli.js': ECHO,
    'call.mjs': `import { runNpm } from './scripts/project.mjs'; runNpm(${JSON.stringify(args)});`,
  });
  const { stderr } = project.node([AS_WINDOWS, 'call.mjs'], { npm_execpath: join(project.path, 'npm', 'npm-cli.js') });
  expect(stderr.trim()).toBe(JSON.stringify(args));
});

test('the editor suite is started by Node, not by a shebang, and its status is kept', () => {
  const project = projectWith({
    'examples/m.match': '',
    'scripts/vscode/hosted-suite.mjs': `${ECHO} process.exitCode = 7;`,
  });
  project.linkPackages();
  const { status, stderr } = project.node(['scripts/vscode/run-suite.mjs']);
  const args = JSON.parse(stderr.split('\n')[0]);
  expect(args).toContain(`--extensionDevelopmentPath=${project.path}${sep}`);
  expect([status, existsSync(args[0])]).toEqual([7, false]);
});

// These need a script to stand in for a program, or send Ctrl+C; Node on Windows can do neither.
describe.skipIf(process.platform === 'win32')('with POSIX processes', () => {
  test('on Windows, the desktop VS Code gets its paths as they are', async () => {
    const project = projectWith({
      'scripts/vscode/hosted.mjs': 'export const startHostedVsCode = undefined;',
      'VS Code/bin/code.cmd': '',
      'VS Code/Code.exe': `#!/bin/sh\nprintf '%s\\n' "$@" > arguments.txt\n`,
    });
    project.linkPackages();
    project.node([AS_WINDOWS, 'scripts/vscode/open-editor.mjs'], { PATH: join(project.path, 'VS Code', 'bin') });
    const given = () => readFileSync(join(project.path, 'arguments.txt'), 'utf8').split('\n').slice(1, 3);
    await expect
      .poll(given, { timeout: 60_000 })
      .toEqual([`--extensionDevelopmentPath=${project.path}/`, join(project.path, 'examples')]);
  });

  test.each([
    ['the start script', process.execPath, ['scripts/start.mjs']],
    ['npm start', 'npm', ['start', '--silent', '--no-update-notifier', '--']],
  ])("Ctrl+C under %s gives the command's status and result", async (_, command, start) => {
    const { path } = projectWith({ 'm.match': COUNTLESS, 'node_modules/.package-lock.json': '' });
    cpSync(join(root, 'dist'), join(path, 'dist'), { recursive: true });
    const args = [...start, 'enumerate', join(path, 'm.match'), '--limit', `${HIGHEST_LIMIT}`, '--json'];
    const { status, stdout } = await interrupted(command, args, path);
    expect([status, JSON.parse(stdout).complete]).toEqual([3, false]);
  });
});

// Drives Firefox through Marionette and WebKit through its WebDriver, since Playwright needs builds of its own for them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { findOnPath } from '../../scripts/vscode/browser.mjs';

const FIREFOX = findOnPath('firefox-esr', 'firefox');
const [WEBKIT, XVFB] = [findOnPath('WebKitWebDriver'), findOnPath('xvfb-run')];
const STARTING = { timeout: 90_000, interval: 200 };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** In a home of its own, and ended with all its children when the test is. */
function launch(command, argumentsIn, env = {}) {
  const home = mkdtempSync(join(tmpdir(), 'browser-'));
  const child = spawn(command, argumentsIn(home), {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, HOME: home, ...env },
  });
  const exit = once(child, 'exit');
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGTERM');
    await exit;
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  });
}

async function openFirefox() {
  const port = await freePort();
  const preferences = {
    'marionette.port': port,
    'network.dns.disabled': true,
    'network.captive-portal-service.enabled': false,
  };
  launch(FIREFOX, (home) => {
    const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${value});\n`);
    writeFileSync(join(home, 'user.js'), lines.join(''));
    return ['--headless', '--marionette', '--no-remote', '--profile', home];
  });
  const socket = await vi.waitFor(async () => {
    const attempt = connect(port, '127.0.0.1');
    await once(attempt, 'connect');
    return attempt;
  }, STARTING);
  // A packet is its length in bytes, a colon, and JSON. The first is a greeting.
  let received = Buffer.alloc(0);
  socket.on('data', (bytes) => (received = Buffer.concat([received, bytes]))).on('error', () => {});
  const nextPacket = async () => {
    for (;;) {
      const start = received.indexOf(':') + 1;
      const end = start + Number(received.subarray(0, start - 1));
      if (start === 0 || received.length < end) await once(socket, 'data');
      else {
        const packet = JSON.parse(received.subarray(start, end));
        received = received.subarray(end);
        return packet;
      }
    }
  };
  await nextPacket();
  const send = async (command, parameters) => {
    const packet = JSON.stringify([0, 1, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(packet)}:${packet}`);
    const [, , error, result] = await nextPacket();
    if (error) throw new Error(error.message);
    return result?.value;
  };
  await send('NewSession', {});
  return {
    visit: (url) => send('Navigate', { url }),
    run: (script, ...args) => send('ExecuteScript', { script, args }),
    type: (element, text) => send('ElementSendKeys', { id: Object.values(element)[0], text }),
  };
}

async function openWebKit() {
  const port = await freePort();
  launch(XVFB, () => ['--auto-servernum', WEBKIT, `--port=${port}`], { WEBKIT_DISABLE_COMPOSITING_MODE: '1' });
  const post = async (path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: 'POST',
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await vi.waitFor(() => fetch(`http://127.0.0.1:${port}/status`), STARTING);
  const { sessionId } = await post('', { capabilities: {} });
  return {
    visit: (url) => post(`/${sessionId}/url`, { url }),
    run: (script, ...args) => post(`/${sessionId}/execute/sync`, { script, args }),
    type: (element, text) => post(`/${sessionId}/element/${Object.values(element)[0]}/value`, { text }),
  };
}

export const OTHER_BROWSERS = [
  { name: 'Firefox', isInstalled: Boolean(FIREFOX), open: openFirefox },
  { name: 'WebKit', isInstalled: Boolean(WEBKIT && XVFB), open: openWebKit },
];

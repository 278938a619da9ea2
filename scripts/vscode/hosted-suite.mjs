// Runs a test suite in the browser-hosted VS Code. It takes the desktop executable's arguments, and exits as that does.
import { openBrowser } from './browser.mjs';
import { startHostedVsCode } from './hosted.mjs';

const GIVE_UP_MS = 300_000;
const args = process.argv.slice(2);
const option = (name) => args.find((each) => each.startsWith(`--${name}=`)).slice(name.length + 3);

const vscode = await startHostedVsCode(option('user-data-dir'));
const { page, close } = await openBrowser();
let finish;
const finished = new Promise((resolve) => (finish = resolve));
await page.exposeFunction('codeAutomationLog', (_type, parts) => {
  // Two native helpers are left unbuilt, which spares users a compiler, and there is no service worker. All harmless.
  if (!/spdlog|watchdog|ServiceWorker/.test(parts.join())) console.log(...parts);
});
await page.exposeFunction('codeAutomationExit', finish);
setTimeout(() => finish('The suite did not finish in time.'), GIVE_UP_MS);
await page.goto(
  vscode.address(args[0], {
    extensionDevelopmentPath: option('extensionDevelopmentPath'),
    extensionTestsPath: option('extensionTestsPath'),
  }),
);
const outcome = await finished;
if (typeof outcome === 'string') console.error(outcome);
await close();
process.exit(outcome === 0 ? 0 : 1);

// The entry point of the page.
import { render } from 'preact';
import { Workers } from '../browser/threads';
import { embeddedParts } from './embedded';
import { exampleFiles } from './examples';
import { browserShortfall } from './needs';
import { App } from './views/app';
import { Visit } from './visit';

const root = document.getElementById('app') as HTMLElement;

function show(view: Parameters<typeof render>[0]): void {
  root.replaceChildren();
  render(view, root);
}

function refuse(cause: string): void {
  render(null, root);
  show(
    <p class="unstarted" role="alert">
      {cause}
    </p>,
  );
}

function start(): void {
  const workers = embeddedParts().then((parts) => new Workers(parts));
  workers.catch(() => refuse('This copy of Matchwright is damaged, and cannot start. Get the page again.'));
  const visit = new Visit(workers);
  const openLinkedExample = (): void => {
    const files = exampleFiles(new URLSearchParams(location.hash.slice(1)).get('example') ?? '');
    if (files.length > 0) visit.startOver(files);
  };
  addEventListener('hashchange', openLinkedExample);
  addEventListener('beforeunload', (event) => {
    if (visit.hasUnsavedWork || visit.state.searching !== undefined) event.preventDefault();
  });
  show(<App visit={visit} />);
  openLinkedExample();
}

const shortfall = browserShortfall();
if (shortfall === undefined) start();
else refuse(shortfall);

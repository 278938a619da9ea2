// The entry point of the page.
import { render } from 'preact';
import { Workers } from '../browser/threads';
import { embeddedParts } from './embedded';
import { exampleFiles } from './examples';
import { App } from './views/app';
import { Visit } from './visit';

const visit = new Visit(embeddedParts().then((parts) => new Workers(parts)));

function openLinkedExample(): void {
  const files = exampleFiles(new URLSearchParams(location.hash.slice(1)).get('example') ?? '');
  if (files.length > 0) visit.startOver(files);
}

addEventListener('hashchange', openLinkedExample);
addEventListener('beforeunload', (event) => {
  if (visit.hasUnsavedResult || visit.state.searching !== undefined) event.preventDefault();
});
const root = document.getElementById('app') as HTMLElement;
root.replaceChildren();
render(<App visit={visit} />, root);
openLinkedExample();

// The page's root: the frame, the step that is due, and the three ways in which files arrive.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useReducer, useRef, useState } from 'preact/hooks';
import type { NamedBytes } from '../../../formats/named-bytes';
import type { Visit } from '../visit';
import { Check } from './check';
import { ClashOffer } from './clash';
import { LossDialog, PasteDialog } from './dialogs';
import { Footer, Masthead, Notice, type Step } from './frame';
import { GoalsDialog } from './goals-dialog';
import { RepairOffer } from './repair-offer';
import { ResultStep } from './result';
import { Searching } from './searching';
import { Start } from './start';

const SCREENS = {
  start: Start,
  check: Check,
  searching: Searching,
  clash: ClashOffer,
  repair: RepairOffer,
  result: ResultStep,
};
const STEPS: Record<keyof typeof SCREENS, Step> = { start: 0, check: 1, searching: 2, clash: 2, repair: 2, result: 2 };

function screenOf({ state, inputs, isRepairOpen }: Visit): keyof typeof SCREENS {
  if (state.searching !== undefined) return 'searching';
  if (state.showsResult) return state.found?.clash ? 'clash' : isRepairOpen ? 'repair' : 'result';
  return inputs.session.sources.length > 0 || state.reading || state.wishes.closestTo ? 'check' : 'start';
}

export function App({ visit }: { readonly visit: Visit }): JSX.Element {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  visit.onChange = () => redraw(undefined);
  const [pasting, setPasting] = useState<{ readonly file?: NamedBytes }>();
  const isDragging = useDropsAndPastes(visit);
  const input = useRef<HTMLInputElement>(null);
  const wantsEarlier = useRef(false);
  const stage = useRef<HTMLDivElement>(null);
  const screen = screenOf(visit);
  const lastScreen = useRef(screen);
  useLayoutEffect(() => {
    if (lastScreen.current === screen) return;
    lastScreen.current = screen;
    stage.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [screen]);

  const Screen = SCREENS[screen];
  const choose = (isEarlierResult = false): void => {
    wantsEarlier.current = isEarlierResult;
    input.current?.click();
  };
  return (
    <>
      <Masthead visit={visit} step={STEPS[screen]} />
      <input
        type="file"
        multiple
        hidden
        aria-label="Files"
        ref={input}
        onCancel={() => (wantsEarlier.current = false)}
        onChange={({ currentTarget }) => {
          void visit.take([...(currentTarget.files ?? [])], wantsEarlier.current);
          // So that the same file, once corrected, counts as a change.
          [currentTarget.value, wantsEarlier.current] = ['', false];
        }}
      />
      <div class="stage" ref={stage} tabIndex={-1}>
        <Notice visit={visit} />
        <Screen visit={visit} choose={choose} askForCells={(file) => setPasting({ file })} />
      </div>
      <Footer />
      {isDragging && <div class="drop-cover">Drop to add</div>}
      {pasting && (
        <PasteDialog
          file={pasting.file}
          onPaste={(text) => visit.paste(text, pasting.file?.name)}
          onClose={() => setPasting(undefined)}
        />
      )}
      {visit.state.compared && <GoalsDialog visit={visit} outcomes={visit.state.compared} />}
      {visit.state.pendingLoss && <LossDialog visit={visit} />}
    </>
  );
}

/** Anywhere on the page, since a drop beside a target would have the browser leave it. Gives whether files hover. */
function useDropsAndPastes(visit: Visit): boolean {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const onFiles = (
      type: 'dragenter' | 'dragleave' | 'dragover' | 'drop',
      listener: (data: DataTransfer) => void,
    ): void =>
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        listener(event.dataTransfer);
      });
    onFiles('dragenter', () => setDepth((last) => last + 1));
    onFiles('dragleave', () => setDepth((last) => Math.max(0, last - 1)));
    onFiles('dragover', (data) => (data.dropEffect = 'copy'));
    onFiles('drop', ({ files }) => {
      setDepth(0);
      void visit.take([...files]);
    });
    addEventListener('paste', ({ target, clipboardData }) => {
      const isInField = target instanceof Element && target.closest('input, textarea, dialog');
      if (isInField || !clipboardData || STEPS[screenOf(visit)] === 2) return;
      // A spreadsheet adds a picture of the cells, and a file manager the files' names.
      const text = clipboardData.getData('text/plain');
      const files = [...clipboardData.files].filter(({ type }) => !type.startsWith('image/'));
      if (files.length > 0) void visit.take(files);
      else visit.paste(text);
    });
  }, []);
  return depth > 0;
}

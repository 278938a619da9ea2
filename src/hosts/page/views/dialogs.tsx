// The page's dialogs: the frame that they share, pasting cells, and the warning before a result is lost.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Visit } from '../visit';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly isWide?: boolean;
  readonly children: ComponentChildren;
}

export function Dialog({ title, onClose, isWide, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, unlike removing, gives the focus back.
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} class={isWide ? 'wide' : ''} aria-label={title} onClose={onClose}>
      <h2>{title}</h2>
      {children}
    </dialog>
  );
}

export function PasteDialog(props: {
  readonly onPaste: (text: string) => void;
  readonly onClose: () => void;
}): JSX.Element {
  const { onPaste, onClose } = props;
  const [text, setText] = useState('');
  const isEmpty = text.trim() === '';
  const add = (): void => {
    if (isEmpty) return;
    onClose();
    onPaste(text);
  };
  return (
    <Dialog title="Paste cells" onClose={onClose} isWide>
      <p class="quiet">
        Copy one table from your spreadsheet, with its titles, and paste it here. You can add another next.
      </p>
      <textarea
        aria-label="Cells"
        rows={10}
        wrap="off"
        // A browser may send text away to check its spelling.
        spellcheck={false}
        autocomplete="off"
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <div class="actions">
        <button onClick={onClose}>Cancel</button>
        <button class="primary" aria-disabled={isEmpty} onClick={add}>
          Add these cells
        </button>
      </div>
    </Dialog>
  );
}

export function LossDialog({ visit }: { readonly visit: Visit }): JSX.Element {
  const stay = (): void => visit.set({ pendingLoss: undefined });
  return (
    <Dialog title="You have not downloaded your result" onClose={stay}>
      <p>This page stores nothing, so the result is lost if you go on.</p>
      <div class="actions">
        <button class="primary" onClick={() => visit.set({ pendingLoss: undefined, showsResult: true })}>
          Back to the result
        </button>
        <button onClick={visit.state.pendingLoss}>Go on without it</button>
      </div>
    </Dialog>
  );
}

// The page's dialogs: the frame that they share, pasting cells, and the warning before work is lost.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { NamedBytes } from '../../../formats/named-bytes';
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
  /** Cells that were pasted before, to change. */
  readonly file?: NamedBytes;
  readonly onPaste: (text: string) => void;
  readonly onClose: () => void;
}): JSX.Element {
  const { file, onPaste, onClose } = props;
  const [text, setText] = useState(() => new TextDecoder().decode(file?.bytes));
  const isEmpty = text.trim() === '';
  const add = (): void => {
    if (isEmpty) return;
    onClose();
    onPaste(text);
  };
  return (
    <Dialog title={file?.name ?? 'Paste cells'} onClose={onClose} isWide>
      <p class="quiet">
        {file
          ? 'Change these cells, or paste others over them.'
          : 'Copy one table from your spreadsheet, with its titles, and paste it here. You can add another next.'}
      </p>
      <textarea
        aria-label="Cells"
        rows={10}
        value={text}
        wrap="off"
        // A browser may send text away to check its spelling.
        spellcheck={false}
        autocomplete="off"
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <div class="actions">
        <button onClick={onClose}>Cancel</button>
        <button class="primary" aria-disabled={isEmpty} onClick={add}>
          {file ? 'Use these cells' : 'Add these cells'}
        </button>
      </div>
    </Dialog>
  );
}

export function LossDialog({ visit }: { readonly visit: Visit }): JSX.Element {
  const stay = (): void => visit.set({ pendingLoss: undefined });
  const { pendingLoss } = visit.state;
  const saveFirst = async (): Promise<void> => ((await visit.save()) ? pendingLoss?.() : stay());
  return (
    <Dialog title="This match is not saved" onClose={stay}>
      <p>This page stores nothing, so your answers, corrections and result are lost if you go on.</p>
      <div class="actions">
        <button onClick={stay}>Go back</button>
        <button onClick={pendingLoss}>Go on without saving</button>
        <button class="primary" onClick={() => void saveFirst()}>
          Save, then go on
        </button>
      </div>
    </Dialog>
  );
}

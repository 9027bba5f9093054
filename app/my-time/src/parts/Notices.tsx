import { MessageStrip } from '@ui5/webcomponents-react/MessageStrip';
import type { ReactNode } from 'react';
import { createStore, useStore } from '../lib/store';

const SUCCESS_MS = 4000;
const notices = createStore<{ success?: string; warnings: string[] }>({ warnings: [] });
let timer: number | undefined;

/** A success fades; warnings stay until they are closed, or until the next change or screen. */
export function announce(success?: string, warnings: string[] = []): void {
  notices.set({ success, warnings });
  window.clearTimeout(timer);
  timer = window.setTimeout(() => notices.set({ warnings: notices.get().warnings }), SUCCESS_MS);
}

window.addEventListener('hashchange', () => announce());

export function Notices(): ReactNode {
  const { success, warnings } = useStore(notices);
  const close = (warning: string): void => notices.set({ warnings: warnings.filter((each) => each !== warning) });
  return (
    <div className="notices" role="status">
      {warnings.map((warning) => (
        <MessageStrip key={warning} design="Critical" onClose={() => close(warning)}>
          {warning}
        </MessageStrip>
      ))}
      {success && <p className="toast">{success}</p>}
    </div>
  );
}

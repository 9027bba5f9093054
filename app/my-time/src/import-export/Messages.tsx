import type { ReactNode } from 'react';
import { Badge } from '../parts/Badge';
import type { MessageGroup } from './answer';
import { More, SHOWN } from './Remarks';
import { texts } from './texts';

const TONES = { error: 'bad', warning: 'warning', info: 'neutral' } as const;

/** The service has grouped them by cause, and put the serious first. */
export function Messages({ messages }: { messages: MessageGroup[] }): ReactNode {
  if (messages.length === 0) return null;
  return (
    <>
      <ul className="causes listing scrolls" tabIndex={0} aria-label={texts.messages}>
        {messages.slice(0, SHOWN).map(({ severity, message }, index) => (
          <li key={index}>
            <Badge tone={TONES[severity]}>{texts.severity[severity]}</Badge> <span>{message}</span>
          </li>
        ))}
      </ul>
      <More of={messages.length} />
    </>
  );
}

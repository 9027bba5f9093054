import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { texts } from './texts';
import './account.css';

export function CopyButton({ text, label = texts.copy }: { text: string; label?: string }): ReactNode {
  const [copied, setCopied] = useState<string>();
  // If the browser refuses, the text is still there to select.
  const copy = (): void =>
    void navigator.clipboard.writeText(text).then(
      () => setCopied(text),
      () => undefined,
    );
  return <Button onClick={copy}>{copied === text ? texts.copied : label}</Button>;
}

/** Something that is shown once, to be copied. */
export function Secret({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <div className="secret" role="group" aria-label={label}>
      <code>{text}</code>
      <CopyButton text={text} />
    </div>
  );
}

import { useMutation } from '@tanstack/react-query';
import { useId, useState, type FormEvent, type ReactNode } from 'react';
import { messageAt } from '../api/http';
import { ErrorStrip } from '../parts/ErrorStrip';
import { texts } from './texts';
import './account.css';

export interface Entry {
  /** As the server calls it. */
  name: string;
  label: string;
  /** Tells a password manager what belongs here. */
  autoComplete: 'username' | 'current-password' | 'new-password' | 'one-time-code' | 'off';
  help?: string;
  value?: string;
  readOnly?: boolean;
}

export const LOGIN: Entry = { name: 'login', label: texts.login, autoComplete: 'username' };
export const PASSWORD: Entry = { name: 'password', label: texts.password, autoComplete: 'current-password' };
export const NEW_PASSWORD: Entry = {
  name: 'newPassword',
  label: texts.newPassword,
  autoComplete: 'new-password',
  help: texts.passwordHelp,
};
export const CODE: Entry = { name: 'code', label: texts.code, autoComplete: 'one-time-code', help: texts.codeHelp };

interface Props {
  label: string;
  entries: Entry[];
  work: (values: Record<string, string>) => Promise<unknown>;
  onCancel?: () => void;
}

/** Of plain elements, since password managers do not look into web components. */
export function Form({ label, entries, work, onCancel }: Props): ReactNode {
  const { mutate, error, isPending } = useMutation({ mutationFn: work, gcTime: 0 });
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    if (!isPending) mutate(Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>);
  };
  const first = entries.find(({ readOnly }) => !readOnly);
  return (
    <form className="stack account-form" method="post" aria-label={label} onSubmit={submit}>
      {entries.map((entry) => (
        <Input key={entry.name} {...entry} isFirst={entry === first} error={messageAt(error, entry.name)} />
      ))}
      <ErrorStrip error={error} shownAt={entries.map(({ name }) => name)} />
      <div className="row">
        <button className="submit" aria-busy={isPending}>
          {label}
        </button>
        {onCancel && (
          <button type="button" className="quiet" onClick={onCancel}>
            {texts.cancel}
          </button>
        )}
      </div>
    </form>
  );
}

function Input(props: Entry & { isFirst: boolean; error?: string }): ReactNode {
  const { name, label, autoComplete, help, value, readOnly, isFirst, error } = props;
  const [id, [isShown, setShown]] = [useId(), useState(false)];
  const isSecret = autoComplete.endsWith('password');
  return (
    <div className="field">
      <label className="caption" htmlFor={id}>
        {label}
      </label>
      <div className="entry">
        <input
          id={id}
          name={name}
          type={isSecret && !isShown ? 'password' : 'text'}
          inputMode={autoComplete === 'username' ? 'email' : undefined}
          autoComplete={autoComplete}
          autoCapitalize="none"
          spellCheck={false}
          autoFocus={isFirst}
          required
          readOnly={readOnly}
          defaultValue={value}
          aria-invalid={Boolean(error)}
          aria-describedby={`${id}-help`}
        />
        {isSecret && (
          <button type="button" className="quiet" onClick={() => setShown(!isShown)}>
            {isShown ? texts.hide : texts.show}
          </button>
        )}
      </div>
      <div id={`${id}-help`}>
        {error ? (
          <p className="field-error" role="alert">
            {error}
          </p>
        ) : (
          help && <p className="muted small">{help}</p>
        )}
      </div>
    </div>
  );
}

import type { ReactNode } from 'react';

interface Props {
  label: string;
  error?: string;
  className?: string;
  children: ReactNode;
}

/** The caption is for the eye: a label cannot reach into a web component, so each control names itself. */
export function Field({ label, error, className = '', children }: Props): ReactNode {
  return (
    <div className={`field ${className}`}>
      <span className="caption" aria-hidden>
        {label}
      </span>
      {children}
      {error && (
        <p className="field-error" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}

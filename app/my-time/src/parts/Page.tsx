import nextIcon from '@ui5/webcomponents-icons/dist/navigation-right-arrow.js';
import previousIcon from '@ui5/webcomponents-icons/dist/navigation-left-arrow.js';
import { Button } from '@ui5/webcomponents-react/Button';
import { useEffect, type ReactNode } from 'react';
import { setTitle } from '../lib/title';
import { t } from '../texts';

interface Props {
  title: string;
  subtitle?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, subtitle, actions, children }: Props): ReactNode {
  useEffect(() => setTitle('page', title), [title]);
  return (
    <div className="stack">
      <div className="row spread">
        <div>
          <h1>{title}</h1>
          {subtitle && <p className="muted subtitle">{subtitle}</p>}
        </div>
        <div className="row">{actions}</div>
      </div>
      {children}
    </div>
  );
}

export function Card({ title, actions, children }: Omit<Props, 'subtitle'>): ReactNode {
  return (
    <section className="card stack" aria-label={title}>
      <div className="row spread">
        <h2>{title}</h2>
        {actions}
      </div>
      {children}
    </section>
  );
}

/** `onStep` gets -1 or 1, or 0 for the present. */
export function Stepper({ present, onStep }: { present: string; onStep: (step: number) => void }): ReactNode {
  return (
    <div className="stepper">
      <Button design="Transparent" icon={previousIcon} tooltip={t.common.previous} onClick={() => onStep(-1)} />
      <Button design="Transparent" onClick={() => onStep(0)}>
        {present}
      </Button>
      <Button design="Transparent" icon={nextIcon} tooltip={t.common.next} onClick={() => onStep(1)} />
    </div>
  );
}

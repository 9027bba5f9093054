import type { ReactNode } from 'react';
import { signedDuration } from '../lib/times';

/** Labelled figures side by side. One without a value is left out. */
export function Figures({ items, large }: { items: [string, ReactNode][]; large?: boolean }): ReactNode {
  return (
    <dl className={large ? 'figures large' : 'figures'}>
      {items
        .filter(([, value]) => value !== false && value !== undefined)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

/** With `warns`, a surplus is nothing to be glad of. */
export function Difference({ minutes, warns }: { minutes?: number; warns?: boolean }): ReactNode {
  if (minutes === undefined) return '–';
  const surplus = warns ? 'critical' : 'positive';
  return <span className={minutes > 0 ? surplus : minutes < 0 ? 'negative' : ''}>{signedDuration(minutes)}</span>;
}

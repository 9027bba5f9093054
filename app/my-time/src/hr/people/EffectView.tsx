import { MessageStrip } from '@ui5/webcomponents-react/MessageStrip';
import type { ReactNode } from 'react';
import type { Written } from '../../api/odata';
import type { IsoDate, IsoMonth } from '../../lib/dates';
import { monthAndYear, number } from '../../lib/format';
import { duration, signedDuration } from '../../lib/times';
import { texts } from './texts';
import { fullDate } from './wording';

interface Line {
  figure: keyof typeof texts.figures;
  period: string | null;
  before: number | null;
  after: number;
}

export interface Effect {
  countedFrom: IsoDate | null;
  lines: Line[];
  withdrawnMonths: IsoMonth[];
}

function shown(figure: Line['figure'], value: number): string {
  if (figure === 'balanceMinutes' || figure === 'comingMinutes') return signedDuration(value);
  return figure.endsWith('Minutes') ? duration(value) : number(value);
}

export function EffectView({ result, warnings }: Written<Effect>): ReactNode {
  const { lines, withdrawnMonths, countedFrom } = result;
  const isNew = lines.every(({ before }) => before === null);
  return (
    <>
      <table className="table">
        {!isNew && (
          <thead>
            <tr className="caption">
              <td />
              <th className="figure">{texts.now}</th>
              <th className="figure">{texts.afterwards}</th>
            </tr>
          </thead>
        )}
        <tbody>
          {lines.map(({ figure, period, before, after }) => (
            <tr key={`${figure} ${period}`}>
              <th scope="row">
                {texts.figures[figure]} {period?.includes('-') ? monthAndYear(period) : period}
              </th>
              {before !== null && <td className="figure">{shown(figure, before)}</td>}
              <td className={before === after ? 'figure' : 'figure changed'}>{shown(figure, after)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {isNew && countedFrom && <p>{texts.countedFrom(fullDate(countedFrom))}</p>}
      {[...warnings, ...withdrawnMonths.map((month) => texts.withdraws(monthAndYear(month)))].map((warning) => (
        <MessageStrip key={warning} design="Critical" hideCloseButton>
          {warning}
        </MessageStrip>
      ))}
    </>
  );
}

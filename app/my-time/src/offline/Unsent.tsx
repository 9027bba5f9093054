import { Button } from '@ui5/webcomponents-react/Button';
import { useEffect, type ReactNode } from 'react';
import { nameIn, useLists } from '../api/lists';
import { useMe } from '../api/me';
import { moment, wallClock } from '../lib/format';
import { useStore } from '../lib/store';
import { t } from '../texts';
import { isOffline } from './last-known';
import { dropPunch, punches, type Punch } from './punches';
import { keepSending } from './sending';

/** Above every screen: that there is no network, and the punches that the server does not have. */
export function Unsent(): ReactNode {
  useEffect(keepSending, []);
  const offline = useStore(isOffline);
  const unsent = useStore(punches);
  if (!offline && unsent.length === 0) return null;
  const isRefused = unsent.some(({ refusal }) => refusal);
  return (
    <section className={`card unsent ${isRefused ? 'tone-bad' : 'tone-warning'}`} aria-label={t.offline.title}>
      <p role="status">
        <strong>{isRefused ? t.offline.refused : offline ? t.offline.noNetwork : t.offline.title}</strong>{' '}
        {isRefused ? t.offline.refusedHelp : t.offline.help}
      </p>
      <ul>
        {unsent.map((each) => (
          <Line key={each.punchId} {...each} />
        ))}
      </ul>
    </section>
  );
}

function Line(punch: Punch): ReactNode {
  const { kind, at, task, refusal } = punch;
  const { timeZone } = useMe();
  const { projects } = useLists();
  const about = [t.offline.kinds[kind], moment(at, timeZone), nameIn(projects, task.project_ID), task.note];
  return (
    <li className="row spread">
      <p>
        {about.filter(Boolean).join(' · ')}
        {refusal && <span className="small refusal">{refusal}</span>}
      </p>
      {refusal && (
        <div className="row">
          <a className="inline" href={`#/week/${wallClock(Date.parse(at), timeZone).date}`}>
            {t.offline.toWeek}
          </a>
          <Button onClick={() => dropPunch(punch)}>{t.offline.dealtWith}</Button>
        </div>
      )}
    </li>
  );
}

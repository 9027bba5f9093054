import type { UseQueryResult } from '@tanstack/react-query';
import errorIcon from '@ui5/webcomponents-icons/dist/message-warning.js';
import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import { t } from '../texts';
import { Empty } from './Empty';

export function Loading(): ReactNode {
  return (
    <div className="skeleton" role="status" aria-label={t.common.loading}>
      <span />
      <span />
      <span />
    </div>
  );
}

export function Failure({ error, retry }: { error: Error; retry: () => void }): ReactNode {
  return (
    <div role="alert">
      <Empty icon={errorIcon} title={t.errors.title} text={error.message}>
        <Button onClick={retry}>{t.errors.retry}</Button>
      </Empty>
    </div>
  );
}

interface Props<T> {
  query: UseQueryResult<T>;
  children: (data: T) => ReactNode;
}

/** Data that could not be refreshed stays, with whatever is being typed into it, and is marked as old. */
export function Loaded<T>({ query, children }: Props<T>): ReactNode {
  const { data, error, refetch } = query;
  if (data === undefined) return error ? <Failure error={error} retry={() => void refetch()} /> : <Loading />;
  return (
    <>
      {error && <p className="critical small">{t.errors.outdated}</p>}
      {children(data)}
    </>
  );
}

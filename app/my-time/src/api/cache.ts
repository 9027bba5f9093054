import { QueryClient } from '@tanstack/react-query';
import { ApiError } from './http';

export const isPassing = (error: Error): boolean =>
  error instanceof ApiError && [0, 502, 503, 504].includes(error.status);

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: 'always',
      staleTime: 10_000,
      refetchOnReconnect: 'always',
      retry: (count, error) => count < 2 && isPassing(error) && navigator.onLine,
    },
    // By default a write would wait for the network, and a clock-in would then get the wrong time.
    mutations: { networkMode: 'always' },
  },
});

/** One change can move any figure, so all are read again. Code lists stay. */
export const refresh = (): Promise<void> =>
  queryClient.invalidateQueries({ predicate: ({ queryKey }) => !['lists', 'session'].includes(String(queryKey[0])) });

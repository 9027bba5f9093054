import './shell/ui5';
import './base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { ThemeProvider } from '@ui5/webcomponents-react/ThemeProvider';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api/cache';
import { App } from './shell/App';

createRoot(document.getElementById('app') as HTMLElement).render(
  <ThemeProvider>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </ThemeProvider>,
);

// Browsers offer it only over HTTPS, and may forbid it. The app then needs a network to open.
if (import.meta.env.PROD && 'serviceWorker' in navigator) {
  window.addEventListener('load', () => void navigator.serviceWorker.register('/worker.js').catch(() => undefined));
}

import { Router } from 'express';
import type { ServiceContainer } from '../container/service-container';

export function healthRoutes(container: ServiceContainer): Router {
  return Router()
    .get('/health/live', (_req, res) => {
      res.json({ status: 'UP' });
    })
    .get('/health', (_req, res, next) => {
      container.healthCheck().then((health) => res.status(health.status === 'UP' ? 200 : 503).json(health), next);
    });
}

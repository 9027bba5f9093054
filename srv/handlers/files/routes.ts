import { Router } from 'express';
import type { ServiceContainer } from '../../container/service-container';

/** Import and export under /api. Requests arrive signed in and admitted, with `cds.context` set. */
export function fileRoutes(_container: ServiceContainer): Router {
  return Router();
}

import { Router } from 'express';

/** Serves the Fiori elements apps and their runtime under /back-office/. */
export function backOfficeRoutes(): Router {
  return Router();
}

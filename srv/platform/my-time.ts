import { Router } from 'express';

/** Serves the built My Time app at the root. */
export function myTimeRoutes(): Router {
  return Router();
}

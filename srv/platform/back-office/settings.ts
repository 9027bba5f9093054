import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import cds from '@sap/cds';

/** A test holds it equal to the version in the stub project's ui5.yaml. */
export const UI5_VERSION = '1.136.20';

export const sourceFolder = (name: 'webapp' | 'runtime'): string => path.join(cds.root, 'app', 'back-office', name);

/** The address above `resources/` at which another host serves SAPUI5; undefined if it is to be built here. */
export function externalRuntime(setting = process.env.TAGWERK_UI5_URL): URL | undefined {
  if (!setting) return undefined;
  const address = setting === 'cdn' ? `https://ui5.sap.com/${UI5_VERSION}` : setting;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:\/\/[\w.:[\]-]+$/.test(url.origin)) {
    throw new Error(`TAGWERK_UI5_URL must be "cdn" or an http(s) address, not "${setting}".`);
  }
  return new URL(`${url.origin}${url.pathname.replace(/(\/resources)?\/*$/, '')}/`);
}

/** Named after the version and the list of libraries, so that browsers may keep its files for good. */
export function runtimeFolder(env = process.env): string {
  const recipe = readFileSync(path.join(sourceFolder('runtime'), 'ui5.yaml'));
  const digest = createHash('sha256').update(recipe).digest('hex').slice(0, 8);
  return path.resolve(env.TAGWERK_CACHE || path.join(userCache(env), 'tagwerk'), `sapui5-${UI5_VERSION}-${digest}`);
}

function userCache(env: NodeJS.ProcessEnv): string {
  if (env.XDG_CACHE_HOME) return env.XDG_CACHE_HOME;
  if (process.platform === 'win32' && env.LOCALAPPDATA) return env.LOCALAPPDATA;
  return path.join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

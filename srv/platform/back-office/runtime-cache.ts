import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import cds from '@sap/cds';
import { tryLock, type Release } from './file-lock';

/** Builds in the empty folder `cwd` and returns the folder that holds the result. */
export type Recipe = (cwd: string, report: (percent?: number) => void) => Promise<string>;

export type RuntimeState =
  | { state: 'missing' | 'interrupted' | 'ready' }
  | { state: 'building'; percent: number }
  | { state: 'failed'; detail: string };

const LOG = cds.log('tagwerk');
const STARTED = { state: 'building', percent: 0 } as const;
const ENTRY_FILE = 'sap-ui-core.js';

const failure = (error: unknown): RuntimeState => ({ state: 'failed', detail: (error as Error).message });

/** The built SAPUI5 runtime. Its state is all on disk, so servers that share the folder agree on it. */
export class RuntimeCache {
  /** Appears by one rename when the build is complete, so half a runtime is never served. */
  readonly resources: string;

  constructor(
    readonly folder: string,
    private readonly recipe: Recipe,
  ) {
    this.resources = this.at('resources');
  }

  state(): RuntimeState {
    return this.inspect((release) => {
      const noted = this.noted();
      release();
      // The note of a build whose lock is free was left by a server that died.
      return noted.state === 'building' ? { state: 'interrupted' } : noted;
    });
  }

  /** Starts a build unless the runtime is there or on its way. */
  build(): RuntimeState {
    return this.inspect((release) => {
      this.note(STARTED);
      void this.run().finally(release);
      return STARTED;
    });
  }

  /** `whenIdle` is called with the lock held, if there is neither a runtime nor a build. */
  private inspect(whenIdle: (release: Release) => RuntimeState): RuntimeState {
    if (this.isReady()) return { state: 'ready' };
    let release: Release | undefined;
    try {
      mkdirSync(this.folder, { recursive: true });
      release = tryLock(this.at('lock'));
      if (!release) {
        const noted = this.noted();
        return noted.state === 'building' ? noted : STARTED;
      }
      if (!this.isReady()) return whenIdle(release);
      release();
      return { state: 'ready' };
    } catch (error) {
      release?.();
      return failure(error);
    }
  }

  private async run(): Promise<void> {
    LOG.info(`Building SAPUI5 in ${this.folder}`);
    try {
      await Promise.all([this.remove('work'), this.remove('resources')]);
      await mkdir(this.at('work'));
      // A folder of its own, in case an interrupted build has not quite ended.
      const result = await this.recipe(await mkdtemp(this.at('work', 'build-')), (percent) => {
        if (percent !== undefined) this.tryToNote({ state: 'building', percent });
      });
      if (!existsSync(path.join(result, ENTRY_FILE))) throw new Error(`The build made no ${ENTRY_FILE}.`);
      await rename(result, this.resources);
      this.tryToNote({ state: 'missing' });
      LOG.info('SAPUI5 is built');
    } catch (error) {
      LOG.error(`SAPUI5 could not be built:\n${(error as Error).message}`);
      this.tryToNote(failure(error));
    }
    await this.remove('work').catch((error: unknown) => LOG.warn(error));
  }

  private isReady(): boolean {
    return existsSync(path.join(this.resources, ENTRY_FILE));
  }

  private noted(): RuntimeState {
    try {
      return JSON.parse(readFileSync(this.at('state.json'), 'utf8')) as RuntimeState;
    } catch {
      return { state: 'missing' };
    }
  }

  private note(state: RuntimeState): void {
    writeFileSync(this.at('state.new'), JSON.stringify(state));
    renameSync(this.at('state.new'), this.at('state.json'));
  }

  /** A full disk must not throw out of a stream's listener. */
  private tryToNote(state: RuntimeState): void {
    try {
      this.note(state);
    } catch (error) {
      LOG.warn(error);
    }
  }

  private remove(name: string): Promise<void> {
    return rm(this.at(name), { recursive: true, force: true, maxRetries: 3 });
  }

  private at(...names: string[]): string {
    return path.join(this.folder, ...names);
  }
}

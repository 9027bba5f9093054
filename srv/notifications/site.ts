import { numberSetting, secureUrlSetting, setting, urlSetting } from '../shared/environment-variables';
import type { Environment } from '../cap/environment';

interface Dependencies {
  environment: Environment;
}

/** Where browsers reach Tagwerk. A link is never built from a request's Host header, which its sender chooses. */
export class Site {
  private port?: number;

  constructor(private readonly deps: Dependencies) {}

  /** No address is set, so it is this machine's. */
  get isLocal(): boolean {
    return !setting('TAGWERK_URL');
  }

  get origin(): string {
    if (this.isLocal) return `http://localhost:${this.port ?? numberSetting('PORT', 4004)}`;
    return (this.deps.environment.hasAccounts ? secureUrlSetting : urlSetting)('TAGWERK_URL').origin;
  }

  listensOn(port: number): void {
    this.port = port;
  }
}

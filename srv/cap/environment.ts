import cds from '@sap/cds';
import { setting } from '../shared/environment-variables';

/** What the operator has chosen for this process. */
export class Environment {
  get isProduction(): boolean {
    return process.env.NODE_ENV === 'production' || cds.env.profiles.includes('production');
  }

  /** People sign in with Tagwerk's own passwords. */
  get hasAccounts(): boolean {
    return setting('TAGWERK_LOGIN') === 'accounts';
  }

  /** A company with accounts is somebody's own, so there the demo must be asked for. */
  get wantsDemoData(): boolean {
    const wish = setting('TAGWERK_DEMO') ?? (this.hasAccounts ? '0' : '1');
    return !this.isProduction && !/^(0|false|no|off)$/i.test(wish);
  }
}

import { plain, type Module } from '../shared/definition';
import { Environment } from './environment';
import { MailQueue } from './mail-queue';
import { Session } from './session';
import { Storage } from './storage';
import { Transactions } from './transactions';
import { WholeTables } from './whole-tables';

export const capModule = {
  repositories: {
    mailQueue: plain(() => new MailQueue()),
  },
  services: {
    environment: plain(() => new Environment()),
    session: plain(() => new Session()),
    storage: plain(() => new Storage()),
    transactions: plain(() => new Transactions()),
    wholeTables: plain(() => new WholeTables()),
  },
} satisfies Module;

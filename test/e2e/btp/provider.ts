import { execFileSync } from 'node:child_process';
import { createSign, generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import express from 'express';
import { tempFolder } from '../../support/process';

export interface Account {
  login: string;
  roles: string[];
  /** In place of the usual ones. */
  claims?: object;
}

const ZONE = '6f1c7a52-0d3b-4b0e-9a55-3c2f8e7d1a90';
const encoded = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');
const newKeys = () => generateKeyPairSync('rsa', { modulusLength: 2048 });

/** What XSUAA and IAS have in common. It follows the `config` of its resource in mta.yaml. */
export abstract class Provider {
  /** Whoever comes to sign in is this person. */
  atTheKeyboard?: Account;
  host = '';
  readonly certificate = path.join(tempFolder(), 'certificate.pem');
  private readonly keys = newKeys();
  private readonly codes = new Map<string, Account>();
  private server?: https.Server;

  constructor(protected readonly config: any) {}

  abstract get binding(): { label: string; tags: string[]; credentials: object };
  protected abstract get clientId(): string;
  protected abstract personClaims(account: Account): object;
  protected abstract programClaims(): object;
  protected abstract get logoutUris(): string[];

  get url() {
    return `https://${this.host}`;
  }

  /** A person's token, or without an account that of Tagwerk's own client. */
  token(account?: Account, more: object = {}, key = this.keys.privateKey) {
    const iat = Math.floor(Date.now() / 1000);
    const own = account ? { ...this.personClaims(account), ...account.claims } : this.programClaims();
    const claims = { jti: randomUUID(), iat, exp: iat + 3600, azp: this.clientId, aud: [this.clientId] };
    const text = `${encoded({ alg: 'RS256', typ: 'JWT', kid: 'key' })}.${encoded({ ...claims, ...own, ...more })}`;
    return `${text}.${createSign('RSA-SHA256').update(text).sign(key, 'base64url')}`;
  }

  tokenWithAnotherKey() {
    return this.token(undefined, {}, newKeys().privateKey);
  }

  /** SAP's libraries fetch keys by HTTPS only. */
  async start() {
    const key = `${this.certificate}.key`;
    const request = 'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=mock -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', this.certificate], { stdio: 'pipe' });
    this.server = https.createServer({ key: readFileSync(key), cert: readFileSync(this.certificate) }, this.routes());
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.host = `127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  stop() {
    this.server?.close().closeAllConnections();
  }

  protected routes() {
    const allowed = (uris: string[], uri: string) =>
      uris.some((each) => (each.endsWith('**') ? uri.startsWith(each.slice(0, -2)) : uri === each));
    const jwk = { ...this.keys.publicKey.export({ format: 'jwk' }), kid: 'key', alg: 'RS256', use: 'sig' };
    return express()
      .get(['/token_keys', '/oauth2/certs'], (_req, res) => void res.json({ keys: [jwk] }))
      .get(['/oauth/authorize', '/oauth2/authorize'], (req, res) => {
        const { redirect_uri, state } = req.query as Record<string, string>;
        if (!allowed(this.config['oauth2-configuration']['redirect-uris'], redirect_uri!)) return res.sendStatus(400);
        if (!this.atTheKeyboard) return res.send('Who are you?');
        const [back, code] = [new URL(redirect_uri!), randomUUID()];
        this.codes.set(code, this.atTheKeyboard);
        back.searchParams.set('code', code);
        if (state) back.searchParams.set('state', state);
        res.redirect(back.href);
      })
      .post(['/oauth/token', '/oauth2/token'], express.urlencoded({ extended: false }), (req, res) => {
        const account = this.codes.get(req.body.code);
        if (!account || req.body.client_secret !== 'secret') return res.status(401).json({ error: 'invalid_grant' });
        const token = this.token(account);
        res.json({ access_token: token, id_token: token, token_type: 'bearer', expires_in: 3600 });
      })
      .get(['/logout.do', '/oauth2/logout'], (req, res) => {
        const back = String(req.query.redirect ?? req.query.post_logout_redirect_uri);
        this.atTheKeyboard = undefined;
        return allowed(this.logoutUris, back) ? res.redirect(back) : res.sendStatus(400);
      });
  }
}

export class Xsuaa extends Provider {
  private get app() {
    return `${this.config.xsappname}!t1`;
  }

  protected get clientId() {
    return `sb-${this.app}`;
  }

  protected get logoutUris() {
    return this.config['oauth2-configuration']['redirect-uris'];
  }

  get binding() {
    const { url, host: uaadomain, app: xsappname, clientId: clientid } = this;
    const credentials = { url, uaadomain, xsappname, clientid, clientsecret: 'secret', identityzone: 'firma' };
    return { label: 'xsuaa', tags: ['xsuaa'], credentials: { ...credentials, identityzoneid: ZONE, zoneid: ZONE } };
  }

  private claims(grant_type: string, scopes: string[]) {
    const scope = scopes.map((each) => each.replace('$XSAPPNAME', this.app));
    const ext_attr = { enhancer: 'XSUAA', zdn: 'firma' };
    return { iss: `${this.url}/oauth/token`, zid: ZONE, cid: this.clientId, grant_type, scope, ext_attr };
  }

  protected personClaims({ login, roles }: Account) {
    const templates = this.config['role-templates'].filter(({ name }: any) => roles.includes(name));
    const scopes = templates.flatMap((each: any) => each['scope-references']);
    return { ...this.claims('authorization_code', ['openid', ...scopes]), sub: randomUUID(), user_name: login };
  }

  protected programClaims() {
    const scopes = ['uaa.resource', ...(this.config.authorities ?? [])];
    return { ...this.claims('client_credentials', scopes), sub: this.clientId };
  }
}

export class Ias extends Provider {
  protected get clientId() {
    return '0b9d2c1e-7a44-4f6b-8c35-5e1f0a9b7d22';
  }

  protected get logoutUris() {
    return this.config['oauth2-configuration']['post-logout-redirect-uris'];
  }

  get binding() {
    const { url, host, clientId: clientid } = this;
    const credentials = {
      ...{ url, clientid, clientsecret: 'secret', domain: host, domains: [host], app_tid: ZONE },
      authorization_endpoint: `${url}/oauth2/authorize`,
      end_session_endpoint: `${url}/oauth2/logout`,
      'btp-tenant-api': url,
    };
    return { label: 'identity', tags: [], credentials };
  }

  protected personClaims({ login, roles }: Account) {
    const groups = roles.map((role) => `firma-prod-${role}`);
    const userUuid = randomUUID();
    const user: any = { mail: login, mailVerified: true, userUuid, companyGroups: groups[1] ? groups : groups[0] };
    const claims = Object.entries<string>(this.config['assertion-attributes']).map(([name, of]) => [name, user[of]]);
    return { ...this.programClaims(), sub: userUuid, ...Object.fromEntries(claims) };
  }

  protected programClaims() {
    return { iss: this.url, app_tid: ZONE, sub: this.clientId };
  }

  protected override routes() {
    return super
      .routes()
      .get('/.well-known/openid-configuration', (_req, res) => {
        res.json({ issuer: this.url, jwks_uri: `${this.url}/oauth2/certs` });
      })
      .get('/sap/rest/tenantLoginInfo', (_req, res) => void res.json({ subdomain: 'firma' }));
  }
}

import type * as Jose from 'jose' with { 'resolution-mode': 'import' };
import type * as Client from 'openid-client' with { 'resolution-mode': 'import' };
import { connectWithRetries } from '../retry';
import { isLoopback } from '../../shared/environment-variables';
import { isAccessToken, isProgramToken, type Token } from './bearer-token';
import { loginIn, rolesIn, type Claims, type Identity } from './claims';
import type { OidcSettings } from './oidc-settings';

/** What a browser keeps between leaving for the provider and coming back. */
export interface PendingLogin {
  verifier: string;
  state: string;
  nonce: string;
}

const ALGORITHMS = ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512', 'ES256', 'ES384', 'ES512', 'EdDSA'];

/** The conversation with Keycloak, Entra ID or another OpenID Connect provider. */
export class IdentityProvider {
  private constructor(
    readonly settings: OidcSettings,
    private readonly client: typeof Client,
    private readonly jose: typeof Jose,
    private readonly config: Client.Configuration,
    private readonly keys: Jose.JWTVerifyGetKey,
  ) {}

  static async discover(settings: OidcSettings): Promise<IdentityProvider> {
    const [client, jose] = await Promise.all([import('openid-client'), import('jose')]);
    const { issuer, clientId, clientSecret } = settings;
    const authentication = clientSecret ? client.ClientSecretPost(clientSecret) : client.None();
    const execute = [client.enableNonRepudiationChecks, ...(isLoopback(issuer) ? [client.allowInsecureRequests] : [])];
    const config = await connectWithRetries('the identity provider', () =>
      client.discovery(issuer, clientId, undefined, authentication, { execute, timeout: 10 }),
    );
    const keys = jose.createRemoteJWKSet(new URL(config.serverMetadata().jwks_uri ?? ''));
    return new IdentityProvider(settings, client, jose, config, keys);
  }

  async beginLogin(): Promise<{ url: string; pending: PendingLogin }> {
    const { client, settings } = this;
    const pending = {
      verifier: client.randomPKCECodeVerifier(),
      state: client.randomState(),
      nonce: client.randomNonce(),
    };
    const url = client.buildAuthorizationUrl(this.config, {
      redirect_uri: `${settings.origin}/auth/callback`,
      scope: settings.scope,
      code_challenge: await client.calculatePKCECodeChallenge(pending.verifier),
      code_challenge_method: 'S256',
      state: pending.state,
      nonce: pending.nonce,
    });
    return { url: url.href, pending };
  }

  async finishLogin(
    callback: string,
    { verifier, state, nonce }: PendingLogin,
  ): Promise<Partial<Identity> & { idToken?: string }> {
    const { client, config, settings } = this;
    const checks = { pkceCodeVerifier: verifier, expectedState: state, expectedNonce: nonce };
    const tokens = await client.authorizationCodeGrant(config, new URL(callback, settings.origin), checks);
    const fromIdToken = tokens.claims() as Claims & { sub: string };
    // Keycloak puts roles into the access token alone, and others tell the address only when asked.
    const fromAccessToken = await this.verify(tokens.access_token).catch(() => undefined);
    let claims: Claims = { ...fromAccessToken?.claims, ...fromIdToken };
    const lacksSomething = !loginIn(claims, settings) || rolesIn(claims, settings).length === 0;
    if (lacksSomething && config.serverMetadata().userinfo_endpoint) {
      claims = {
        ...(await client.fetchUserInfo(config, tokens.access_token, fromIdToken.sub).catch(() => ({}))),
        ...claims,
      };
    }
    return { login: loginIn(claims, settings), roles: rolesIn(claims, settings), idToken: tokens.id_token };
  }

  /**
   * Undefined for a token that is not valid here, and without a login if the provider does not confirm one.
   * Throws if the provider's keys cannot be fetched.
   */
  async identify(bearerToken: string): Promise<Partial<Identity> | undefined> {
    const { jose, settings } = this;
    const token = await this.verify(bearerToken, settings.audience).catch((error: unknown) => {
      const isTokensFault =
        error instanceof jose.errors.JOSEError && !/^ERR_(JWKS_(TIMEOUT|INVALID)|JOSE_GENERIC)$/.test(error.code);
      if (isTokensFault) return undefined;
      throw error;
    });
    if (!token || !isAccessToken(token, settings.clientId)) return undefined;
    const { claims } = token;
    const login = loginIn(claims, settings) ?? (isProgramToken(token) ? `client:${String(claims.sub)}` : undefined);
    return { login, roles: rolesIn(claims, settings) };
  }

  logoutUrl(idToken?: string | null): string {
    if (!this.config.serverMetadata().end_session_endpoint) return '/';
    const parameters = {
      post_logout_redirect_uri: `${this.settings.origin}/`,
      ...(idToken && { id_token_hint: idToken }),
    };
    return this.client.buildEndSessionUrl(this.config, parameters).href;
  }

  private async verify(token: string, audience?: string): Promise<Token> {
    const { issuer } = this.config.serverMetadata();
    const options = { issuer, audience, algorithms: ALGORITHMS, clockTolerance: 30, requiredClaims: ['exp', 'sub'] };
    const { protectedHeader, payload } = await this.jose.jwtVerify(token, this.keys, options);
    return { type: protectedHeader.typ, claims: payload };
  }
}

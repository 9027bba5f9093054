// A real OpenID Connect provider on loopback. It signs in whoever is named in the `who` cookie, without a page.
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

const { port, app, key, accounts } = JSON.parse(process.argv[2]);
const provider = new Provider(`http://127.0.0.1:${port}`, {
  jwks: { keys: [key] },
  cookies: { keys: ['test'] },
  clients: [
    {
      client_id: 'tagwerk',
      client_secret: 'secret',
      token_endpoint_auth_method: 'client_secret_post',
      redirect_uris: [`${app}/auth/callback`],
      post_logout_redirect_uris: [`${app}/`],
    },
    {
      client_id: 'payroll',
      client_secret: 'secret',
      grant_types: ['client_credentials'],
      redirect_uris: [],
      response_types: [],
    },
  ],
  pkce: { required: () => true },
  claims: { email: ['email', 'email_verified'], profile: ['realm_access'] },
  findAccount: (_context, id) => ({ accountId: id, claims: () => ({ sub: id, ...accounts[id] }) }),
  extraTokenClaims: (_context, token) =>
    token.clientId === 'payroll' ? { realm_access: { roles: ['TimeTrackingAdmin'] } } : undefined,
  features: {
    devInteractions: { enabled: false },
    clientCredentials: { enabled: true },
    resourceIndicators: {
      enabled: true,
      getResourceServerInfo: () => ({ scope: '', audience: 'tagwerk-api', accessTokenFormat: 'jwt' }),
    },
  },
});

const callback = provider.callback();
createServer(async (req, res) => {
  if (!req.url.startsWith('/interaction/')) return callback(req, res);
  const accountId = /who=(\w+)/.exec(req.headers.cookie)[1];
  const grant = new provider.Grant({ accountId, clientId: 'tagwerk' });
  grant.addOIDCScope('openid email profile');
  await provider.interactionFinished(req, res, { login: { accountId }, consent: { grantId: await grant.save() } });
}).listen(port, '127.0.0.1', () => console.log('ready'));

const approuter = require('@sap/approuter');

const JWT = /^Bearer +([\w-]+\.[\w-]+\.[\w-]+)$/i;

/**
 * Left alone, the approuter ignores `Authorization` and answers a program with its login page and status 200.
 * @param {import('node:http').IncomingMessage} req
 * @param {unknown} _res
 * @param {() => void} next
 */
function welcomePrograms({ headers }, _res, next) {
  const token = JWT.exec(headers.authorization ?? '')?.[1];
  // The approuter checks a token in this header, passes it on, and asks for no CSRF token.
  if (token) headers['x-approuter-authorization'] = `Bearer ${token}`;
  // Only a browser that loads a page can sign in. This gets all others a 401.
  if (!headers.accept?.includes('text/html')) headers['x-requested-with'] = 'XMLHttpRequest';
  next();
}

const router = approuter();
router.first.use(welcomePrograms);
router.start();

require('./compiler-cache');

// Lets CAP find server.ts and the services' .ts files.
process.env.CDS_TYPESCRIPT = 'true';
process.env.TAGWERK_RATE_LIMIT ??= '0';
// Tests send reminders when they choose to.
process.env.TAGWERK_REMINDER_SECONDS ??= '0';

// Logins for the people whom the tests hire; see `Company.hire`.
const admin = { password: 'pw', roles: ['TimeTrackingAdmin'] };
const users = { 'root@test.de': admin, 'root2@test.de': { ...admin } };
for (let n = 1; n <= 300; n++) {
  users[`user${n}@test.de`] = { password: 'pw', roles: ['TimeTrackingUser'] };
  users[`approver${n}@test.de`] = { password: 'pw', roles: ['TimeTrackingUser', 'TimeTrackingApprover'] };
}
process.env.CDS_CONFIG = JSON.stringify({ requires: { '[development]': { auth: { users } } } });

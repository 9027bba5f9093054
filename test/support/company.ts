import { ADMIN, Client } from './client';

export const week = (minutes: number, more: object = {}) => ({
  validFrom: '2024-01-01',
  mondayMinutes: minutes,
  tuesdayMinutes: minutes,
  wednesdayMinutes: minutes,
  thursdayMinutes: minutes,
  fridayMinutes: minutes,
  annualVacationDays: 30,
  region_code: 'NW',
  ...more,
});

export const person = (id: string) => `Users(ID='${id}',IsActiveEntity=true)`;

/** The people of a running server. */
export class Company {
  /** An admin without a Users row, on TrackService and on AdminService. */
  readonly root: Client;
  readonly admin: Client;
  private hired = 0;

  constructor(readonly origin: () => string) {
    this.root = this.login('root@test.de');
    this.admin = this.root.at(ADMIN);
  }

  login(id: string, password?: string) {
    return new Client(this.origin, id, password);
  }

  /** A new employee: 40 hours over five days in North Rhine-Westphalia since 2024, unless `user` says otherwise. */
  async hire(user: object = {}, role: 'user' | 'approver' = 'user') {
    const number = ++this.hired;
    const ID = `${role}${number}@test.de`;
    await this.admin.create('Users', { ID, name: `Person ${number}`, contracts: [week(480)], ...user });
    return this.login(ID);
  }

  async team(user: object = {}) {
    const approver = await this.hire({}, 'approver');
    return { approver, employee: await this.hire({ approver_ID: approver.id, ...user }) };
  }

  project(data: object = {}) {
    return this.admin.create('Projects', { name: 'Project', ...data });
  }

  async settings(data: object) {
    const { status, data: answer } = await this.admin.patch('Customizing(1)', data);
    if (status !== 200) throw new Error(`Customizing answered ${status}: ${JSON.stringify(answer)}`);
  }
}

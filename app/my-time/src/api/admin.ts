import { service } from './service';

/** AdminService, as `admin.list('Projects')`. */
export const admin = service('/odata/v4/admin/');
export const { read, list, write, act, ask } = admin;

/** The members that import and export add, by category. */
export const fileRepositories = {};
export const fileServices = {};
export const fileCommands = {};

/**
 * What was chosen in My Time, if it is one of the choices. A browser may forbid storage.
 * @param {string} setting
 * @param {string[]} choices
 */
export function chosen(setting, choices) {
  try {
    return choices.find((each) => localStorage.getItem(`tagwerk.${setting}`) === JSON.stringify(each));
  } catch {
    return undefined;
  }
}

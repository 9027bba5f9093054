import { text } from './texts.js';

const notice = document.getElementById('notice');
const [heading, message, progress, output, retry, home] = ['h1', 'p', 'progress', 'pre', 'button', 'a'].map((tag) =>
  notice.querySelector(tag),
);
retry.textContent = text('retry');
home.textContent = text('toMyTime');

function show(title, body, { failed = false, detail = '' } = {}) {
  // Screen readers would read the same text again at every poll.
  if (heading.textContent !== title) heading.textContent = title;
  if (message.textContent !== body) message.textContent = body;
  output.textContent = detail;
  output.hidden = !detail;
  progress.hidden = failed;
  retry.hidden = !failed;
}

export function showWaiting(title, body = '', percent = undefined) {
  show(title, body);
  progress.ariaLabel = title;
  if (percent === undefined) progress.removeAttribute('value');
  else progress.value = percent;
}

/** Resolves when the user asks to try again. */
export function showProblem(title, body, detail = '') {
  show(title, body, { failed: true, detail });
  retry.focus();
  return new Promise((resolve) => retry.addEventListener('click', resolve, { once: true }));
}

export const removeNotice = () => notice.remove();

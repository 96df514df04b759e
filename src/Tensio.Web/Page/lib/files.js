import { ask, Problem, useFiles } from './api.js';
import { button, el, fill, find } from './dom.js';
import { settings } from './settings.js';

/** The user's substance and pair files. They last until the page is closed. @type {{name: string, body: Blob, id: string, contents: string[]}[]} */
let loaded = [];

/** @param {string} name @param {Blob} body */
const upload = async (name, body) => ({ name, body, ...await ask('page/load', { name }, body) });

/** One by one, since a pair may need a substance of an earlier file. */
async function sendAgain() {
  for (const file of loaded) {
    await upload(file.name, file.body);
  }
}

/** @param {HTMLElement} panel @param {HTMLElement} count @param {() => void} changed */
export function offerFiles(panel, count, changed) {
  const picker = /** @type {HTMLInputElement} */ (find('[type=file]', panel));
  const error = find('[role=alert]', panel);

  /** @param {typeof loaded} files */
  function keep(files) {
    loaded = files;
    useFiles(loaded.map(file => file.id), sendAgain);
    count.textContent = loaded.length > 0 ? String(loaded.length) : '';
    fill(find('ul', panel), loaded.map(file => el('li', {},
      button([file.name, el('span', { 'aria-hidden': 'true' }, '×')], () => keep(loaded.filter(other => other !== file)), { class: 'chip', 'aria-label': `Remove ${file.name}` }),
      el('small', {}, file.contents.slice(0, 5).join(', '), file.contents.length > 5 && ` and ${file.contents.length - 5} more`))));
    changed();
  }

  find('.choose', panel).addEventListener('click', () => picker.click());
  picker.addEventListener('change', async () => {
    fill(error);
    panel.ariaBusy = 'true';
    for (const file of picker.files ?? []) {
      try {
        const others = loaded.filter(other => other.name !== file.name);
        if (file.size > settings.upload_bytes || others.length >= settings.most_files) {
          throw new Problem(others.length >= settings.most_files ? `The page holds ${settings.most_files} files. Remove one first.` : settings.too_large);
        }
        keep([...others, await upload(file.name, new Blob([await file.arrayBuffer()]))]);
      } catch (fault) {
        error.append(el('p', { class: 'error' }, fault instanceof Problem ? fault.message : String(fault)));
      }
    }
    picker.value = '';
    panel.ariaBusy = null;
  });
}

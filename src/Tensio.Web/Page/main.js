import { current } from './lib/address.js';
import { find } from './lib/dom.js';
import { offerFiles } from './lib/files.js';
import { suggestSubstances } from './lib/search.js';
import { settings } from './lib/settings.js';
import { offerUnits } from './lib/units.js';
import { boil } from './parts/boil.js';
import { fit } from './parts/fit.js';
import { lookUp } from './parts/look-up.js';
import { mixtures } from './parts/mixtures.js';
import { models } from './parts/models.js';

const parts = new Map(Object.entries({ 'look-up': lookUp, boil, fit, mixtures, models }));

/** @type {Set<string>} */
const opened = new Set();

/** @param {boolean} byTab Whether the address is the one that its part already shows, whose unsent input must stay. */
function show(byTab) {
  const { name, query } = current();
  const wanted = parts.has(name) ? name : 'look-up';
  for (const tab of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('nav a[data-part]'))) {
    const isOpen = tab.dataset.part === wanted;
    tab.ariaCurrent = isOpen ? 'page' : null;
    find(`#part-${tab.dataset.part}`).hidden = !isOpen;
    document.title = isOpen ? `${tab.textContent} · Tensio` : document.title;
  }
  if (!byTab || !opened.has(wanted)) {
    parts.get(wanted)?.open(query);
    opened.add(wanted);
  }
}

for (const input of document.querySelectorAll('input[data-substance]')) {
  suggestSubstances(/** @type {HTMLInputElement} */ (input));
}
const refresh = () => opened.forEach(name => parts.get(name)?.refresh());
offerUnits(find('#units'), find('#units-chosen'), refresh);
offerFiles(find('#files'), find('#files-count'), refresh);
find('#version').textContent = settings.version;
find('#skip').addEventListener('click', () => find('main').focus());
addEventListener('hashchange', () => show(find(`nav a[data-part="${CSS.escape(current().name)}"]`)?.getAttribute('href') === location.hash));
show(false);

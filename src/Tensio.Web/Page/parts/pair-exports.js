import { card, copyButton, el, setOptions } from '../lib/dom.js';

/** The convention that was last chosen, kept across pairs. */
let chosen = '';

/** A pair's parameters, to copy into a simulator. @param {{convention: string, text: string}[]} exports */
export function exportCard(exports) {
  const select = el('select', { 'aria-label': 'Simulator', 'data-key': 'simulator' });
  const text = el('pre', { class: 'exported' });
  function show() {
    chosen = select.value;
    text.textContent = exports.find(each => each.convention === chosen)?.text ?? '';
  }
  setOptions(select, exports.map(each => each.convention));
  select.value = exports.some(each => each.convention === chosen) ? chosen : select.value;
  select.addEventListener('change', show);
  if (exports.length === 0) {
    return false;
  }
  show();
  return card('Parameters for a simulator', el('div', { class: 'export' }, select, copyButton('Copy', () => text.textContent ?? '')), text);
}

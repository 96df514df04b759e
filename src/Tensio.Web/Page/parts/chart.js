import { remember } from '../lib/address.js';
import { quantity } from '../lib/answers.js';
import { ask, Problem, queryString } from '../lib/api.js';
import { button, el, fill, find, notes, redraw } from '../lib/dom.js';
import { Form } from '../lib/form.js';
import { fixed } from '../lib/format.js';
import { settings } from '../lib/settings.js';
import { fromSi, unitFor, unitQuery } from '../lib/units.js';

/** @typedef {{verdict: string | null, certain: boolean, basis: string | null}} Verdict */
/** @typedef {{first: string, second: string, miscibility: Verdict, boiling: Verdict & {azeotropes: {kind: string, T_K: number}[]}}} Pair */

const form = new Form(find('#chart-form'), find('#chart-results'));
const kinds = /** @type {Record<string, string>} */ ({ heterogeneous: ' h', 'maximum-boiling': ' max' });

/** What the chart shows, as it was typed. @type {string[]} */
let solvents = settings.usual_solvents;

/** @param {string[]} wanted */
function run(wanted) {
  const state = { temperature: form.text('temperature'), pressure: form.text('pressure') };
  const query = { solvent: wanted, at: Object.values(state), ...unitQuery() };
  form.run(() => wanted.length < 2 ? Promise.resolve(null) : ask('page/chart', query), chart => {
    solvents = wanted;
    form.field('solvent').value = '';
    if (!find('#chart').hidden) {
      remember('mixtures', { view: 'chart', solvent: solvents, ...state });
    }
    fill(find('#chart-solvents'),
      solvents.map(name => button([name, el('span', { 'aria-hidden': 'true' }, '×')], () => run(solvents.filter(other => other !== name)), { class: 'chip', 'aria-label': `Remove ${name}` })),
      solvents.length > 0 && button('Clear', () => run([])));
    redraw(form.results, chart === null ? el('p', { class: 'quiet' }, 'Add at least two solvents.') : [grid(chart, state), notes(chart.warnings)]);
  });
}

/** @param {{solvents: string[], pairs: Pair[], sentences: {mixing: string, boiling: string}[], T_K: number}} chart @param {Record<string, string>} state */
function grid({ solvents: names, pairs, sentences, T_K }, state) {
  /** @param {string} row @param {string} column @param {boolean} isMixing */
  function cell(row, column, isMixing) {
    const index = pairs.findIndex(pair => pair.first === (isMixing ? row : column) && pair.second === (isMixing ? column : row));
    const pair = pairs[index];
    const { verdict, certain, basis } = isMixing ? pair.miscibility : pair.boiling;
    const text = verdict === 'azeotrope' ? pair.boiling.azeotropes.map(({ kind, T_K: boils }) => fixed(fromSi(boils, unitFor('K')), 1) + (kinds[kind] ?? '')).join(', ') : verdict ?? 'n/a';
    const link = { first: pair.first, second: pair.second, at: state.pressure, 'liquid-at': state.temperature };
    return el('td', { class: `${verdict ?? 'unknown'} ${basis ?? ''}` },
      el('a', { href: `#mixtures${queryString(link)}`, title: sentences[index][isMixing ? 'mixing' : 'boiling'] }, text, verdict && !certain && '?', basis === 'estimated' && '*'));
  }
  return el('section', { class: 'card' },
    el('h3', {}, `Above the diagonal: do they mix at ${quantity(T_K, 'K')}? Below: where an azeotrope boils at ${state.pressure || '1 atm'}, in ${unitFor('K').symbol}`),
    el('div', { class: 'scroll', tabindex: 0, role: 'region', 'aria-label': 'Solvent chart' }, el('table', { class: 'chart' },
      el('thead', {}, el('tr', {}, el('td'), names.map(name => el('th', { scope: 'col' }, el('span', {}, name))))),
      el('tbody', {}, names.map((row, i) => el('tr', {}, el('th', { scope: 'row' }, row), names.map((column, j) => i === j ? el('td', { class: 'diagonal' }) : cell(row, column, i < j))))))),
    el('p', { class: 'quiet' }, 'A plain cell rests on measurements of that pair; * is estimated; ? the model cannot tell for sure; h two liquids boil together. A cell leads to its diagram.'));
}

form.onSubmit(() => {
  const added = form.text('solvent');
  const wanted = added === '' || solvents.includes(added) ? solvents : [...solvents, added];
  return wanted.length > settings.most_solvents ? form.refuse(new Problem(`A chart holds ${settings.most_solvents} solvents. Remove one first.`, 'solvent')) : run(wanted);
});

/** @type {import('../lib/address.js').Part} */
export const chart = {
  open(query) {
    ['temperature', 'pressure'].filter(name => query.has(name)).forEach(name => { form.field(name).value = query.get(name) ?? ''; });
    run(query.has('solvent') ? query.getAll('solvent') : solvents);
  },
  refresh: () => form.results.hasChildNodes() && run(solvents),
};

import { remember } from '../lib/address.js';
import { tag } from '../lib/answers.js';
import { ask } from '../lib/api.js';
import { card, el, find, fold, notes, redraw } from '../lib/dom.js';
import { Form } from '../lib/form.js';
import { textTable } from '../lib/text-table.js';
import { unitQuery } from '../lib/units.js';
import { saveButton } from '../lib/upload.js';
import { figure } from '../plot/figure.js';
import { exportCard } from './pair-exports.js';
import { headline, methodCard, somePlots, tableCard } from './study.js';

/** @typedef {{headline: string, sentence: string, basis: string | null}} Finding */
/** @typedef {import('./study.js').Study & {diagrams: import('../plot/draw.js').Plot[]}} Sweep */

const form = new Form(find('#sweep-form'), find('#sweep-results'));
const flash = new Form(find('#flash-form'), find('#flash-results'));
const fields = ['first', 'second', 'at', 'liquid-at', 'mass', 'model'];

function run() {
  const question = Object.fromEntries(fields.map(name => [name, form.text(name)]));
  const { 'liquid-at': liquidAt, ...asked } = question;
  const boiling = { ...asked, ...unitQuery() };
  const liquid = { ...boiling, at: liquidAt || '25 °C' };
  form.run(async () => {
    // The words take a fraction of the time of the diagrams, and a wrong field is reported by them alone.
    const pair = await ask('page/pair', { ...boiling, 'liquid-at': liquidAt });
    redraw(find('#findings'), pair.findings.map((/** @type {Finding} */ finding) =>
      el('section', { class: 'card', role: 'status' }, el('h2', {}, finding.headline, finding.basis && tag(finding.basis)), el('p', {}, finding.sentence))));
    return /** @type {[any, Sweep, Sweep]} */ ([pair, ...await Promise.all([ask('page/sweep', boiling), ask('page/sweep', liquid)])]);
  }, ([pair, boils, liquids]) => {
    if (!find('#sweep').hidden) {
      remember('mixtures', question);
    }
    redraw(find('#diagrams'),
      headline(boils.title, saveButton(form, 'Download CSV', 'boiling.csv', 'page/sweep.csv', boiling), saveButton(form, 'Download report', 'boiling.html', 'page/sweep.html', boiling)),
      notes(boils.warnings),
      el('div', { class: 'plots wide' }, boils.diagrams.map(plot => figure(plot, { tall: true, hint: 'Point to read' }))));
    redraw(find('#over-composition'),
      headline(`The liquid at ${liquid.at}`,
        saveButton(form, 'Download properties', 'liquid.csv', 'page/sweep.csv', liquid), saveButton(form, 'Download their report', 'liquid.html', 'page/sweep.html', liquid)),
      liquids.warnings.length > 0 && fold(`Warnings (${liquids.warnings.length})`, notes(liquids.warnings)),
      somePlots(liquids.plots));
    redraw(find('#sweep-details'),
      tableCard(boils.title === liquids.title ? boils.tables : [...boils.tables, ...liquids.tables]),
      exportCard(pair.exports),
      methodCard([...boils.notes, ...liquids.notes], [...boils.sources, ...liquids.sources]));
    find('#flash').hidden = false;
    find('label[for=flash-x1]').textContent = pair.first;
    find('label[for=flash-x2]').textContent = pair.second;
    if (flash.results.hasChildNodes()) {
      runFlash();
    }
  });
}

function runFlash() {
  const names = [form.text('first'), form.text('second'), flash.text('third')];
  const component = names.map((name, index) => name && `${name}=${flash.text(`x${index + 1}`) || 0}`);
  const query = { component, at: [flash.text('at'), flash.text('pressure')], normalize: true, mass: form.text('mass'), model: form.text('model') };
  flash.run(() => ask('page/flash', query), ({ table, warnings }) => redraw(flash.results, card(table.title, textTable(table, 'Phases'), notes(warnings))));
}

form.onSubmit(run);
flash.onSubmit(runFlash);
['mass', 'model'].forEach(name => form.field(name).addEventListener('change', run));

/** @type {import('../lib/address.js').Part} */
export const twoLiquids = {
  open(query) {
    if (query.has('first')) {
      form.element.reset();
      fields.filter(name => query.has(name)).forEach(name => { form.field(name).value = query.get(name) ?? ''; });
    }
    run();
  },
  refresh: () => find('#findings').hasChildNodes() && run(),
};

import { remember } from '../lib/address.js';
import { answerTable, linked, warnings } from '../lib/answers.js';
import { ask, queryString } from '../lib/api.js';
import { card, el, fill, find, fold, notes, redraw } from '../lib/dom.js';
import { Form } from '../lib/form.js';
import { words } from '../lib/format.js';
import { typeset } from '../lib/math.js';
import { settings } from '../lib/settings.js';
import { textTable } from '../lib/text-table.js';
import { figure } from '../plot/figure.js';
import { blameInput, makeRoomForSubstance, showInputs, showTaken, typedInputs } from './model-inputs.js';

/**
 * @typedef {{
 *   name: string, title: string, predicts: string | null, fitted: boolean, formula: string, inputs: import('./model-inputs.js').Input[], example: string,
 *   reference: string, scope: string, claimed_accuracy: string | null, measured_accuracy: string | null, misprints: string[]}} Model
 * @typedef {import('../lib/text-table.js').TextTable & {model: string, method: string, printed: number, reproduced: number, footnotes: string[]}} PaperTable
 */

const form = new Form(find('#model-form'), find('#model-results'));
const chooser = /** @type {HTMLSelectElement} */ (find('#model-chooser'));

/** @type {Model[]} */
let catalogue = [];
/** @type {Model | undefined} */
let model;

const paperOf = (/** @type {Model} */ each) => settings.papers.find(paper => each.reference.startsWith(paper.reference));

/** A narrow page breaks a line between two equations rather than inside one. @param {Model} shown */
const formulaOf = shown => el('div', { class: 'formula' }, typeset(shown.formula).map(line => el('p', {}, line.map(parts => el('span', {}, parts)))));

const fact = (/** @type {string} */ name, /** @type {string} */ text) => text !== '' && el('div', {}, el('dt', {}, name), el('dd', {}, linked(text)));

/** The five papers, each by the first of its models whose accuracy it claims or that was measured. */
function showPapers() {
  chooser.value = '';
  find('#model-list').querySelectorAll('a').forEach(link => { link.ariaCurrent = link.hash === '#models' ? 'true' : null; });
  fill(find('#papers'), el('h2', {}, 'Five papers, as published and as measured'), settings.papers.map(paper => {
    const own = catalogue.filter(each => paperOf(each) === paper);
    const main = own.find(each => each.claimed_accuracy !== null && each.measured_accuracy !== null) ?? own.find(each => each.measured_accuracy !== null) ?? own[0];
    return card([/^\w+(?: et al\.|(?:, \w+)* and \w+)?/.exec(paper.reference)?.[0], el('small', {}, ` ${words(main.title.replace(/.*: /, ''))}`)], formulaOf(main), el('dl', { class: 'facts' },
      fact('Claimed accuracy', main.claimed_accuracy ?? 'None is on record.'), fact('Measured accuracy', main.measured_accuracy ?? 'Not scored.'), fact('Reference', paper.reference)),
    el('p', { class: 'tries' }, own.map(each => el('a', { href: `#models${queryString({ name: each.name })}`, title: each.title }, each.name))));
  }));
}

/** Lists the models of each paper, then the predictive ones by property, then the rest. */
function list() {
  const groups = Map.groupBy(catalogue, each => words(paperOf(each)?.name ?? (each.fitted ? 'fitted equations' : each.predicts ?? 'other relations')));
  const place = (/** @type {string} */ name) => settings.papers.some(paper => words(paper.name) === name) ? 0 : /^(Fitted|Other)/.test(name) ? 2 : 1;
  const names = [...groups.keys()].sort((a, b) => place(a) - place(b));
  const sorted = (/** @type {string} */ name) => (groups.get(name) ?? []).toSorted((a, b) => a.name.localeCompare(b.name));
  fill(find('#model-list'), el('a', { href: '#models' }, 'The five papers'), names.map(name => [el('h3', {}, name),
    el('ul', {}, sorted(name).map(each => el('li', {}, el('a', { href: `#models${queryString({ name: each.name })}`, title: each.title }, each.name))))]).flat());
  fill(chooser, new Option('The five papers', ''), names.map(name => el('optgroup', { label: name }, sorted(name).map(each => new Option(each.name)))));
}

/** @param {Model} shown */
function describe(shown) {
  chooser.value = shown.name;
  for (const link of find('#model-list').querySelectorAll('a')) {
    link.ariaCurrent = link.textContent === shown.name ? 'true' : null;
  }
  const [menu, link] = [find('#model-list'), find('#model-list [aria-current]')];
  if (link.offsetTop < menu.scrollTop || link.offsetTop + link.offsetHeight > menu.scrollTop + menu.clientHeight) {
    menu.scrollTop = link.offsetTop - menu.clientHeight / 2;
  }
  fill(find('#model-about'),
    el('h2', {}, shown.name), el('p', {}, shown.title), formulaOf(shown),
    el('dl', { class: 'facts' },
      fact('Claimed accuracy', shown.claimed_accuracy ?? 'None is on record.'),
      fact('Measured accuracy', shown.measured_accuracy ?? 'Not scored.'),
      fact('Scope', shown.scope), fact('Reference', shown.reference)),
    shown.misprints.length > 0 && fold(`Misprints in the paper (${shown.misprints.length})`, notes(shown.misprints, 'plain')));
}

/** All the tables of the paper that the model comes from; its own first one is open. @param {Model} shown */
async function showTables(shown) {
  const paper = paperOf(shown);
  const title = 'The paper’s tables, recomputed';
  fill(find('#model-tables'), paper && card(title, el('p', { class: 'quiet' }, 'Computing…')));

  /** @type {PaperTable[]} */
  const tables = paper ? await ask('page/papers', { name: paper.name }).catch(fault => form.refuse(fault)) ?? [] : [];
  if (model === shown) {
    const first = tables.find(table => table.model === shown.name);
    fill(find('#model-tables'), tables.length > 0 && card(title, tables.map(table => el('details', { class: 'tabled', open: table === first },
      el('summary', {}, table.title, table.printed > 0 && el('small', {}, `${table.reproduced} of ${table.printed} reproduce`)),
      el('p', { class: 'quiet' }, table.method), textTable(table), notes(table.footnotes, 'plain')))));
  }
}

function evaluate() {
  const question = { name: model?.name, substance: form.text('substance'), input: typedInputs() };
  form.run(() => ask('page/model', question).catch(blameInput), ({ answers, inputs, assumptions, plots }) => {
    remember('models', question);
    showTaken(inputs);
    redraw(form.results, card('Result',
      answerTable(answers, undefined, 'Quantity'), warnings(answers), notes(assumptions, 'plain'),
      plots.map((/** @type {import('../plot/draw.js').Plot} */ plot) => figure(plot, { tall: true, hint: 'Point to read' })),
      inputs.length > 0 && [el('h3', {}, `Taken from ${answers[0].substance}`), answerTable(inputs, input => el('var', {}, input.property), 'Input')]));
  });
}

let lastSubstance = '';
form.onSubmit(() => {
  if (lastSubstance === '' && form.text('substance') !== '') {
    makeRoomForSubstance();
  }
  lastSubstance = form.text('substance');
  evaluate();
});
chooser.addEventListener('change', () => { location.hash = `#models${queryString({ name: chooser.value })}`; });

/** @type {import('../lib/address.js').Part} */
export const models = {
  async open(query) {
    if (catalogue.length === 0) {
      catalogue = await ask('api/v1/models').catch(fault => form.refuse(fault)) ?? [];
      list();
    }
    model = catalogue.find(each => each.name === query.get('name'));
    find('#papers').hidden = model !== undefined;
    ['#model-about', '#model-bench', '#model-tables'].forEach(part => { find(part).hidden = model === undefined; });
    if (model) {
      describe(model);
      form.field('substance').value = lastSubstance = query.get('substance') ?? '';
      showInputs(model.inputs, query.has('input') || query.has('substance') ? query.getAll('input') : model.example.split(' '));
      fill(form.results);
      evaluate();
      showTables(model);
    } else if (catalogue.length > 0) {
      remember('models', {});
      showPapers();
    }
  },
  refresh: () => model && evaluate(),
};

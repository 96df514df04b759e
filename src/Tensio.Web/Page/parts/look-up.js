import { remember } from '../lib/address.js';
import { answerTable, quantity, shown, sources, standing, tag, warnings } from '../lib/answers.js';
import { ask, Problem } from '../lib/api.js';
import { button, card, copyButton, el, fill, find, fold, heading, notes, redraw, table } from '../lib/dom.js';
import { Form } from '../lib/form.js';
import { short, words } from '../lib/format.js';
import { formula } from '../lib/search.js';
import { settings } from '../lib/settings.js';
import { unitFor, unitQuery } from '../lib/units.js';
import { saveButton } from '../lib/upload.js';
import { figure } from '../plot/figure.js';

/** @import {Answer} from '../lib/answers.js' */
/** @typedef {{substance: string, from_K: number, to_K: number, basis: string, method: string, sources: string[]}} Origin */
/** @typedef {{substance: import('../lib/search.js').Identity, notes: string[], property: string, origins: Origin[], plots: import('../plot/draw.js').Plot[], sheets: {name: string, answers: Answer[]}[]}} Curves */

const results = find('#look-up-results');
const form = new Form(find('#look-up-form'), results);
const comparison = new Form(find('#compare-form'), find('#curves'));

/** The plotted property; empty leaves the choice to the server. */
let property = '';
/** @type {string[]} */
let others = [];
/** What the page shows; the fields may hold something else that was refused. */
let asked = { substance: '', at: '' };

const wantsModels = () => comparison.field('models').checked;

/** @param {typeof asked} question @param {string[]} overlaid */
const curvesQuery = (question, overlaid) => ({ ...question, with: overlaid, property, models: wantsModels(), ...unitQuery() });

/** @param {typeof asked} question @param {string[]} overlaid @returns {Promise<Curves>} */
const askCurves = (question, overlaid) => ask('page/curves', curvesQuery(question, overlaid));

function look(question = { substance: form.text('substance'), at: form.text('at') }) {
  /** A link's faulty overlay or property is reported once, and must not block the next look-up. @param {unknown} fault @returns {never} */
  function forget(fault) {
    if (fault instanceof Problem && (fault.parameter === 'with' || fault.parameter === 'property')) {
      [others, property] = [[], ''];
    }
    throw fault;
  }
  form.run(() => Promise.all([ask('api/v1/show', question), askCurves(question, others).catch(forget)]), ([answers, curves]) => {
    asked = question;
    find('#look-up-welcome').hidden = true;
    results.hidden = false;
    showIdentity(curves);
    showSheet(answers);
    showCurves(curves);
  });
}

/** @param {string[]} overlaid */
function plot(overlaid) {
  comparison.run(() => askCurves(asked, overlaid), curves => {
    others = overlaid;
    comparison.field('with').value = '';
    showCurves(curves);
  });
}

/** @param {Curves} curves */
function showIdentity({ substance }) {
  const fact = (/** @type {string} */ name, /** @type {Node | string | null} */ value) => value && el('div', {}, el('dt', {}, name), el('dd', {}, value));
  fill(find('#identity'),
    el('h2', {}, substance.name),
    el('dl', {}, fact('Formula', substance.formula && formula(substance.formula)), fact('CAS', substance.cas), fact('SMILES', substance.smiles), fact('InChIKey', substance.inchikey)),
    el('div', { class: 'actions' }, el('span', { id: 'look-up-downloads', class: 'actions' }), copyButton('Copy link', () => location.href)));
}

/** @param {Answer[]} answers */
function showSheet(answers) {
  const curves = answers.filter(answer => answer.T_K !== null && answer.property !== 'boiling-point');
  const known = curves.filter(answer => answer.value !== null);
  const constants = answers.filter(answer => answer.T_K === null && answer.P_Pa === null && answer.value !== null);
  const pick = (/** @type {Answer} */ answer) => button(words(answer.property), () => {
    property = answer.property;
    plot(others);
  }, { class: 'pick', 'data-key': answer.property, title: 'Plot this property' });
  const missing = curves.filter(answer => answer.value === null);
  redraw(find('#sheet'),
    card(`At ${quantity(curves[0].T_K ?? 0, 'K')}`,
      known.length > 0 ? answerTable(known, pick) : warnings(missing.slice(0, 1)),
      warnings(known),
      missing.length > 0 && fold(`${missing.length} without a value here`,
        el('ul', { class: 'missing' }, missing.map(answer => el('li', {}, pick(answer), answer.warnings[0]))))),
    constants.length > 0 && card('Constants', answerTable(constants, undefined, 'Constant'), warnings(constants),
      fold('Sources', constants.map(answer => el('div', { class: 'origin' }, el('p', {}, el('b', {}, words(answer.property)), answer.method), sources(answer.sources))))));
}

/** A column for each substance that is overlaid. @param {Curves['sheets']} sheets */
function showSideBySide(sheets) {
  const all = sheets.flatMap(sheet => sheet.answers);
  const rows = [...Map.groupBy(all, answer => answer.property)].map(([name, [first]]) => [
    heading(words(name), shown(first).unit),
    ...sheets.map(sheet => sheet.answers.find(answer => answer.property === name)).map(answer => answer
      ? el('span', { title: [answer.method, ...answer.warnings].join('\n') }, el('b', {}, shown(answer).value), ' ', standing(answer), el('small', {}, shown(answer).interval))
      : '–'),
  ]);
  redraw(find('#side-by-side'), sheets.length > 1 && card(`Side by side at ${asked.at || '25 °C'}`, table('Side by side', ['Property', ...sheets.map(sheet => sheet.name)], rows)));
}

/** @param {Curves} curves */
function showCurves(curves) {
  remember('look-up', { ...asked, property, with: others, models: wantsModels() });
  const [name, query] = [curves.substance.name.replace(/[^\p{L}\p{N},-]+/gu, '-').slice(0, 60), curvesQuery(asked, others)];
  fill(find('#look-up-downloads'),
    saveButton(form, 'Download table', `${name}.csv`, 'page/sheet.csv', query),
    curves.plots.length > 0 && saveButton(form, 'Download plot', `${name}-${curves.property}.svg`, 'page/curves.svg', query));
  showSideBySide(curves.sheets);
  for (const choice of find('#sheet').querySelectorAll('.pick')) {
    choice.ariaPressed = String(choice.getAttribute('data-key') === curves.property);
  }
  fill(find('#overlaid'), others.map(name => button([name, el('span', { 'aria-hidden': 'true' }, '×')], () => {
    plot(others.filter(other => other !== name));
    comparison.field('with').focus();
  }, { class: 'chip', 'aria-label': `Remove ${name}` })));

  /** @param {{x: number}} stop */
  function choose({ x }) {
    form.field('at').value = `${short(x)} ${unitFor('K').symbol}`;
    look({ ...asked, at: form.text('at') });
  }
  redraw(find('#curves'), curves.plots.map((each, index) => figure(each, { tall: index === 0, choose, hint: index === 0 ? 'Point to read; click to set the temperature' : '' })));
  fill(find('#origins'), el('h3', {}, 'Range and sources'),
    curves.origins.map(origin => el('div', { class: 'origin' },
      el('p', {}, el('b', {}, origin.substance), `${quantity(origin.from_K, 'K', 4)} to ${quantity(origin.to_K, 'K', 4)}; ${origin.method}`, tag(origin.basis)),
      sources(origin.sources))),
    curves.origins.length === 0 && el('p', { class: 'quiet' }, 'There is no curve of this property.'),
    curves.notes.length > 0 && fold('Left out of the evaluation', notes(curves.notes, 'plain')));
}

form.onSubmit(look);
comparison.onSubmit(() => others.length + 1 < settings.most_substances
  ? plot([...new Set([...others, comparison.text('with')])].filter(name => name !== ''))
  : comparison.refuse(new Problem(`A plot holds ${settings.most_substances} substances. Remove one first.`, 'with')));
comparison.field('models').addEventListener('change', () => plot(others));

/** @type {import('../lib/address.js').Part} */
export const lookUp = {
  open(query) {
    form.field('substance').value = query.get('substance') ?? '';
    form.field('at').value = query.get('at') ?? form.field('at').defaultValue;
    comparison.field('models').checked = query.has('models');
    property = query.get('property') ?? '';
    others = query.getAll('with');
    if (query.has('substance')) {
      look();
    } else {
      remember('look-up', {});
      results.hidden = true;
      find('#look-up-welcome').hidden = false;
      form.field('substance').focus();
    }
  },
  refresh: () => results.hidden || look(asked),
};

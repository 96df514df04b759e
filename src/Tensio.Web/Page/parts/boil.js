import { remember } from '../lib/address.js';
import { quantity, shown, sources, standing, warnings } from '../lib/answers.js';
import { ask, Problem } from '../lib/api.js';
import { card, el, find, fold, heading, redraw, table } from '../lib/dom.js';
import { Form } from '../lib/form.js';
import { unitOfText, unitQuery } from '../lib/units.js';
import { figure } from '../plot/figure.js';

/** @import {Answer} from '../lib/answers.js' */

const results = find('#boil-results');
const form = new Form(find('#boil-form'), results);

/** @param {Record<string, string>} question */
async function askBoiling(question) {
  // Whoever reads a gauge in mbar wants the other pressures in mbar too.
  const unit = unitOfText(question.at, 'Pa');
  const [[answer], curve] = await Promise.all([ask('api/v1/boil', question), ask('page/boiling', { ...question, ...unitQuery({ Pa: unit }) })]).catch(fault => {
    // The server takes the known point as one parameter, and the page as two fields.
    throw fault instanceof Problem && fault.parameter === 'known' && /pressure/.test(fault.message) ? new Problem(fault.message, 'known-at') : fault;
  });
  if (answer.value === null) {
    throw new Problem(answer.warnings[0], curve.plots.length > 0 ? 'at' : 'substance');
  }
  return { answer, unit, ...curve };
}

function calculate() {
  const known = form.text('known') && `${form.text('known')}@${form.text('known-at') || '1 atm'}`;
  const question = { substance: form.text('substance'), known, at: form.text('at') };
  form.run(() => askBoiling(question), reply => {
    remember('boil', question);
    show(reply);
  });
}

/** @param {{answer: Answer, ladder: Answer[], plots: import('../plot/draw.js').Plot[], unit: import('../lib/settings.js').Unit}} reply */
function show({ answer, ladder, plots, unit }) {
  const text = shown(answer);
  redraw(results,
    el('section', { class: 'card' },
      el('div', { class: 'dial', role: 'status' },
        el('p', {}, `At ${form.text('at')}, `, el('b', {}, answer.substance), ' boils at'),
        el('output', {}, text.value, el('small', {}, ` ${text.unit}`)),
        el('p', {}, text.interval === 'unknown' ? 'Interval unknown' : `95 % interval ${text.interval} ${text.unit}`),
        el('p', { class: 'quiet' }, standing(answer), answer.method)),
      warnings([answer]),
      plots.map(plot => figure(plot, { tall: true, hint: 'Point to read' })),
      fold('Sources', sources(answer.sources))),
    ladder.length > 0 && card('At other pressures', table('Boiling points',
      ['Pressure', heading('Boils at', text.unit), heading('95 % interval', text.unit)],
      ladder.map(rung => [quantity(rung.P_Pa ?? 0, 'Pa', 6, unit), shown(rung).value, el('span', { class: 'quiet' }, shown(rung).interval, rung.status !== 'ok' && ' *')])),
    ladder.some(rung => rung.status !== 'ok') && el('p', { class: 'quiet' }, '* extrapolated')));
}

form.onSubmit(calculate);

// The substance that the form starts with is only an example: a known point is not one of its own.
let isExample = true;
form.field('substance').addEventListener('input', () => { isExample = false; });
form.field('known').addEventListener('input', () => {
  form.field('substance').value = isExample ? '' : form.field('substance').value;
});

/** @type {import('../lib/address.js').Part} */
export const boil = {
  open(query) {
    form.element.reset();
    isExample = query.size === 0;
    if (query.size > 0) {
      const [known, knownAt = '1 atm'] = (query.get('known') ?? '').split('@');
      for (const [name, value] of Object.entries({ substance: query.get('substance'), at: query.get('at'), known, 'known-at': knownAt })) {
        form.field(name).value = value ?? '';
      }
    }
    calculate();
  },
  refresh: calculate,
};

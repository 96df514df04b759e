import { ask } from '../lib/api.js';
import { find, notes, redraw } from '../lib/dom.js';
import { Form } from '../lib/form.js';
import { unitQuery } from '../lib/units.js';
import { saveButton, Upload } from '../lib/upload.js';
import { exportCard } from './pair-exports.js';
import { headline, methodCard, somePlots, tableCard } from './study.js';

const form = new Form(find('#pair-fit-form'), find('#pair-fit-results'));
const upload = new Upload(form, run);

function run() {
  form.run(async overtaken => {
    const body = await upload.read();
    const query = { ...upload.query, ...unitQuery() };
    return { body, query, study: await ask('page/pair-fit', query, body, overtaken) };
  }, ({ body, query, study }) => redraw(form.results,
    headline(study.title,
      saveButton(form, 'Download report', 'pair-fit.html', 'page/pair-fit.html', query, body),
      saveButton(form, 'Download pair file', 'pair.json', 'page/pair-fit.json', query, body)),
    notes(study.warnings.map((/** @type {string} */ warning) => form.inOwnWords(warning))),
    somePlots(study.plots),
    exportCard(study.exports),
    tableCard(study.tables),
    methodCard(study.notes, [])));
}

form.onSubmit(run);
find('.example', form.element).addEventListener('click', () => upload.example('examples/ethanol-water.csv', { first: 'ethanol', second: 'water', pressure: '1 atm' }));

/** @type {import('../lib/address.js').Part} */
export const pairFit = { open() {}, refresh: () => upload.isEmpty || run() };

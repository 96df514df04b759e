import { ask } from '../lib/api.js';
import { find, notes, redraw } from '../lib/dom.js';
import { Form } from '../lib/form.js';
import { saveButton, Upload } from '../lib/upload.js';
import { headline, methodCard, somePlots, tableCard } from './study.js';

const form = new Form(find('#acoustic-form'), find('#acoustic-results'));
const upload = new Upload(form, workUp);

function workUp() {
  form.run(async () => {
    const body = await upload.read();
    const { query } = upload;
    return { body, query, study: /** @type {import('./study.js').Study} */ (await ask('page/acoustic', query, body)) };
  }, ({ body, query, study }) => redraw(form.results,
    headline(study.title,
      saveButton(form, 'Download CSV', 'acoustic.csv', 'page/acoustic.csv', query, body),
      saveButton(form, 'Download report', 'acoustic.html', 'page/acoustic.html', query, body)),
    notes(study.warnings.map(warning => form.inOwnWords(warning))),
    somePlots(study.plots),
    tableCard(study.tables),
    methodCard(study.notes.map(note => form.inOwnWords(note)), study.sources)));
}

form.onSubmit(workUp);
find('.example', form.element).addEventListener('click', () => upload.example('examples/acoustic-computed.csv', { first: 'benzene', second: 'heptane' }));

/** @type {import('../lib/address.js').Part} */
export const acoustic = { open() {}, refresh() {} };

import { remember } from '../lib/address.js';
import { find } from '../lib/dom.js';
import { acoustic } from './acoustic.js';
import { chart } from './chart.js';
import { pairFit } from './pair-fit.js';
import { twoLiquids } from './two-liquids.js';

const views = new Map(Object.entries({ sweep: twoLiquids, chart, 'pair-fit': pairFit, acoustic }));

/** @type {import('../lib/address.js').Part} */
export const mixtures = {
  open(query) {
    const wanted = [...views.keys()].find(name => name === query.get('view')) ?? 'sweep';
    for (const name of views.keys()) {
      find(`#${name}`).hidden = name !== wanted;
      find(`#to-${name}`).ariaCurrent = name === wanted ? 'true' : null;
    }
    if (wanted === 'pair-fit' || wanted === 'acoustic') {
      remember('mixtures', { view: wanted });
    }
    views.get(wanted)?.open(query);
  },
  refresh: () => views.forEach(view => view.refresh()),
};

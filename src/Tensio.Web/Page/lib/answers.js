import { el, fold, notes, table } from './dom.js';
import { number, pretty, short, withInterval, words } from './format.js';
import { fromSi, unitFor } from './units.js';

/** @import {Child} from './dom.js' */

/**
 * @typedef {{
 *   substance: string | null, T_K: number | null, P_Pa: number | null, property: string, value: number | null, unit: string,
 *   low: number | null, high: number | null, basis: string | null, status: string, method: string, sources: string[], warnings: string[]}} Answer
 */

const meanings = /** @type {Record<string, string>} */ ({
  reference: 'From a reference equation of state',
  measured: 'Fitted to measurements',
  compiled: 'From handbooks, or from what you supplied',
  estimated: 'Predicted from other properties or from the structure',
  extrapolated: 'Outside the range of the data, or the scope of the method',
});

const sites = /** @type {Record<string, string>} */ ({
  'NIST WebBook': 'https://webbook.nist.gov/chemistry/',
  ThermoML: 'https://trc.nist.gov/ThermoML/',
  CoolProp: 'https://coolprop.org/fluid_properties/PurePseudoPure.html',
});

const linkable = new RegExp(String.raw`\b(10\.\d{4,9}/[^\s,]*[^\s,.;)]|${Object.keys(sites).join('|')})`);
const sourcesShown = 5;

/** An answer's numbers in the chosen unit. @param {Answer} answer */
export function shown(answer) {
  const unit = unitFor(answer.unit, answer.property);
  const [value, low, high] = [answer.value, answer.low, answer.high].map(si => si === null ? null : fromSi(si, unit));
  if (value === null || low === null || high === null) {
    return { value: number(value, answer.basis === 'reference' ? 5 : 3), interval: value === null ? '' : 'unknown', unit: value === null ? '' : pretty(unit.symbol) };
  }
  const texts = withInterval(value, low, high, unit.offset);
  return { value: texts[0], interval: `${texts[1]} to ${texts[2]}`, unit: pretty(unit.symbol) };
}

/** An SI value in the chosen unit, with its symbol. @param {number} value @param {string} si @param {number} digits */
export function quantity(value, si, digits = 5, unit = unitFor(si)) {
  const converted = fromSi(value, unit);
  return `${short(unit.offset === 0 ? converted : Number(converted.toFixed(2)), digits)}\u00a0${pretty(unit.symbol)}`.trim();
}

/** @param {string} word */
export const tag = word => el('span', { class: `tag ${word}`, title: meanings[word] }, word);

/** What an answer rests on, and whether it is outside its data. @param {Answer} answer */
export const standing = answer => [answer.basis !== null && tag(answer.basis), answer.status !== 'ok' && tag(answer.status)];

/**
 * A table of answers. At a phone's width each row folds into two lines.
 * @param {Answer[]} answers @param {(answer: Answer) => Child | Child[]} label @param {string} firstHeader
 */
export function answerTable(answers, label = answer => words(answer.property), firstHeader = 'Property') {
  const rows = answers.map(answer => {
    const text = shown(answer);
    return [label(answer), el('b', {}, text.value), text.unit, text.interval, el('span', { title: answer.method }, standing(answer))];
  });
  const element = table(firstHeader, [firstHeader, 'Value', 'Unit', '95 % interval', 'Basis'], rows);
  element.classList.add('answers');
  return element;
}

/** The warnings of answers, and the reasons of refusals. @param {Answer[]} answers */
export const warnings = answers => notes(answers.flatMap(answer => answer.warnings));

/** A list of sources; a long one is folded. @param {string[]} all */
export function sources(all) {
  const items = [...new Set(all)].filter(source => source !== '').map(source => el('li', {}, linked(source)));
  const list = (/** @type {HTMLElement[]} */ some) => el('ul', { class: 'sources' }, some);
  return items.length > 0 && el('div', {},
    list(items.slice(0, sourcesShown)),
    items.length > sourcesShown && fold(`${items.length - sourcesShown} more`, list(items.slice(sourcesShown))));
}

/** A citation, with a link on each DOI and on each collection that has a site. @param {string} text */
export const linked = text => text.split(linkable).map((part, index) => index % 2 === 0
  ? part
  : el('a', { href: sites[part] ?? `https://doi.org/${part.split('/').map(encodeURIComponent).join('/')}`, target: '_blank', rel: 'noopener noreferrer' }, part));

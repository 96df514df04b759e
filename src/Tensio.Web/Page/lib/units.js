import { el, fill, setOptions } from './dom.js';
import { pretty, words } from './format.js';
import { settings } from './settings.js';

/** @import {Unit} from './settings.js' */

const storageKey = 'tensio.units';

/** The symbol of the chosen unit, by the symbol of the SI unit. @type {Record<string, string>} */
const chosen = stored();

/** The unit to show a value in. @param {string} si @param {string} property @returns {Unit} */
export function unitFor(si, property = '') {
  const dimension = settings.dimensions.find(known => known.si === si);
  const named = (/** @type {string} */ symbol) => dimension?.units.find(unit => unit.symbol === symbol);

  // A liquid's internal pressure is hundreds of MPa, which no unit chosen for vapor pressures shows well.
  const symbol = si === 'Pa' && /internal.pressure|cohesive/.test(property) ? 'MPa' : chosen[si];
  return named(symbol) ?? named(dimension?.usual ?? '') ?? { symbol: si === '1' ? '' : si, scale: 1, offset: 0 };
}

/** @param {number} si @param {Unit} unit */
export const fromSi = (si, unit) => si / unit.scale - unit.offset;

/** The parameters that ask for a plot in the chosen units. @param {Record<string, Unit>} instead Other units, by their SI symbol. */
export const unitQuery = (instead = {}) => ({ 'shown-in': settings.dimensions.map(({ si }) => `${si}=${(instead[si] ?? unitFor(si)).symbol}`) });

/** The unit that a quantity was typed in; the chosen one if the page does not know its spelling. @param {string} text @param {string} si */
export function unitOfText(text, si) {
  const typed = text.replace(/^[\s\d.,+−-]*(e[-+]?\d+)?|\s/gi, '');
  const units = settings.dimensions.find(known => known.si === si)?.units ?? [];
  return units.find(unit => unit.symbol === typed) ?? units.find(unit => unit.symbol.toLowerCase() === typed.toLowerCase()) ?? unitFor(si);
}

/** Gives a bare number the chosen unit. @param {string} text @param {string} si */
export const withUnit = (text, si) => /^[-+−]?[\d.]+(e[-+]?\d+)?$/i.test(text.trim()) ? `${text.trim()} ${unitFor(si).symbol}`.trim() : text.trim();

/** @param {HTMLElement} panel @param {HTMLElement} summary @param {() => void} changed */
export function offerUnits(panel, summary, changed) {
  const summarize = () => fill(summary, `${unitFor('K').symbol}, ${unitFor('Pa').symbol}`);
  fill(panel, settings.dimensions.map(({ name, si, units }) => {
    const select = el('select', { name: si });
    setOptions(select, units.map(unit => [unit.symbol, pretty(unit.symbol)]));
    select.value = unitFor(si).symbol;
    select.addEventListener('change', () => {
      chosen[si] = select.value;
      store();
      summarize();
      changed();
    });
    return el('label', {}, el('span', {}, words(name)), select);
  }));
  summarize();
}

function stored() {
  try {
    return { ...JSON.parse(localStorage.getItem(storageKey) ?? '{}') };
  } catch {
    return {};
  }
}

function store() {
  try {
    localStorage.setItem(storageKey, JSON.stringify(chosen));
  } catch {
    // With storage turned off, the choice lasts until the page is closed.
  }
}

import { sources } from '../lib/answers.js';
import { card, el, fold, notes } from '../lib/dom.js';
import { textTable } from '../lib/text-table.js';
import { figures } from '../plot/figure.js';

/** @typedef {{title: string, plots: import('../plot/draw.js').Plot[], tables: import('../lib/text-table.js').TextTable[], notes: string[], warnings: string[], sources: string[]}} Study */

const plotsShown = 6;

/** A title with its buttons. @param {string} title @param {...HTMLElement} buttons */
export const headline = (title, ...buttons) => el('div', { class: 'headline' }, el('h2', {}, title.replace(' °', '\u00a0°')), el('div', { class: 'actions' }, buttons));

/** Plots, with those past the first few folded. @param {Study['plots']} plots */
export const somePlots = plots => [figures(plots.slice(0, plotsShown)), plots.length > plotsShown && fold(`${plots.length - plotsShown} more plots`, figures(plots.slice(plotsShown)))];

/** @param {Study['tables']} tables */
export const tableCard = tables => card('Tables', tables.map((each, index) => el('details', { class: 'tabled', open: index === 0 }, el('summary', {}, each.title), textTable(each))));

/** @param {string[]} texts @param {string[]} cited */
export const methodCard = (texts, cited) => card('How it was computed', notes(texts, 'plain'), cited.length > 0 && fold('Sources', sources(cited)));

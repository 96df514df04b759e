import { ask } from './api.js';

/** @typedef {{symbol: string, scale: number, offset: number}} Unit SI value = (value + offset) × scale. */
/** @typedef {{name: string, si: string, usual: string, units: Unit[]}} Dimension */

/**
 * What the library offers, so that the page holds no list of its own.
 * @type {{
 *   dimensions: Dimension[], properties: {name: string, unit: string, models: string[]}[], objectives: string[],
 *   papers: {name: string, reference: string}[], upload_bytes: number, too_large: string, most_substances: number, version: string,
 *   most_files: number, most_solvents: number, usual_solvents: string[]}}
 */
export const settings = await ask('page/settings');

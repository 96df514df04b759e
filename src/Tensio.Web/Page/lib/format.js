const superscript = (/** @type {string} */ digits) => [...digits].map(digit => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? (digit === '-' ? '⁻' : '')).join('');

/** A number to so many significant digits, zeros at the end included. @param {number | null} value @param {number} digits */
export function number(value, digits = 5) {
  if (value === null) {
    return '–';
  }
  const power = Number(value.toExponential(digits - 1).split('e')[1]);
  return value === 0 ? '0' : power >= -4 && power < 8 ? fixed(value, digits - 1 - power) : scientific(value, digits);
}

/** @param {number} value @param {number} digits */
export const scientific = (value, digits) => value.toExponential(digits - 1).replace(/e(.*)/, (_, exponent) => `×10${superscript(exponent)}`).replace('-', '−');

/** The same without zeros at the end. @param {number} value @param {number} digits */
export const short = (value, digits = 6) => number(value, digits).replace(/(\.\d*?)0+(?=$|×)/, '$1').replace(/\.(?=$|×)/, '');

/** @param {number} value @param {number} decimals */
export const fixed = (value, decimals) => value.toFixed(Math.max(0, Math.min(20, decimals))).replace(/^-(?=[0.]+$)/, '').replace('-', '−');

/**
 * A value and the ends of its interval, down to the second digit of the interval's width.
 * @param {number} value @param {number} low @param {number} high
 * @param {number} offset The distance of the scale's zero from absolute zero; such a scale keeps the same decimals throughout.
 */
export function withInterval(value, low, high, offset = 0) {
  const power = (/** @type {number} */ size) => Math.floor(Math.log10(Math.abs(size) + Number.MIN_VALUE));
  const lastPlace = power(Math.max(high - low, 1e-5 * Math.abs(value + offset))) - 1;
  return [value, low, high].map(each => offset !== 0 ? fixed(each, Math.min(-lastPlace, 3)) : number(each, Math.max(3, Math.min(7, power(each) - lastPlace + 1))));
}

/** "vapor-pressure" as "Vapor pressure". @param {string} name */
export const words = name => name.charAt(0).toUpperCase() + name.slice(1).replace(/[-_]/g, ' ');

/** "kg/m3" as "kg/m³". @param {string} symbol */
export const pretty = symbol => symbol.replace(/(?<=\b[cdkm]?m|ft)[23]\b/g, superscript);

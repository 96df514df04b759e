// Typesets the catalogue's plain formulas as MathML. What is not an equation stays text.

/** @typedef {{kind: 'number' | 'symbol' | 'function' | 'word' | 'sign', text: string, start: number}} Token */

const greek = /** @type {Record<string, string>} */ ({
  alpha: 'α', beta: 'β', gamma: 'γ', eta: 'η', theta: 'θ', kappa: 'κ', lambda: 'λ', xi: 'ξ', pi: 'π', rho: 'ρ', sigma: 'σ', tau: 'τ', phi: 'φ', omega: 'ω',
});
const greekStart = new RegExp(`^(${Object.keys(greek).join('|')})([a-z]?\\d*)$`);
const upright = /^(Pa|mN|mmHg|atm|bar|mol|kmol|kg|degC|m3|cm3|slope|intercept|parachor|tail)$/;
const signs = /** @type {Record<string, string>} */ ({ '-': '−', '<=': '≤', '>=': '≥', '*': '·' });

/** @param {string} tag @param {...(Node | string)} children */
function node(tag, ...children) {
  const element = document.createElementNS('http://www.w3.org/1998/Math/MathML', tag);
  element.append(...children);
  return element;
}

/** @param {string} text */
function plain(text) {
  const element = node('mi', text);
  element.setAttribute('mathvariant', 'normal');
  return element;
}

function gap() {
  const element = node('mspace');
  element.setAttribute('width', '0.17em');
  return element;
}

/** @param {string} text @returns {Token[]} */
const tokensOf = text => [...text.matchAll(/\d+(?:\.\d+)?(?:e-?\d+)?|[A-Za-z][A-Za-z\d']*(?:-[a-z]{2,})*|[<>]=|\S/g)].map(({ 0: word, index: start }) => ({
  text: word,
  start,
  kind: /^\d/.test(word) ? 'number'
    : !/^[A-Za-z]/.test(word) ? (/[-+*/^=<>(),;]/.test(word) ? 'sign' : 'word')
      : /^(ln|exp|sqrt|log10)$/.test(word) ? 'function'
        : greekStart.test(word) || upright.test(word) || /^([A-Za-z]\d*|[A-Z][A-Za-z]|[ak][glc]|dZ|Psat|Tm-crystal)$/.test(word) ? 'symbol' : 'word',
}));

/** "Tc" as T with the index c. @param {string} text */
function symbol(text) {
  if (upright.test(text)) {
    return plain(text.replace('degC', '°C').replace(/3$/, '³'));
  }
  const [, base, index] = greekStart.exec(text) ?? (text === 'dZ' ? [text, 'ΔZ', ''] : [text, text[0], text.slice(1).replace('-', ', ')]);
  const letter = node('mi', greek[base] ?? base);
  return index === '' ? letter : node('msub', letter, plain(index));
}

/** @param {string} text */
function numeral(text) {
  const [digits, power] = text.split('e');
  const ten = power && node('msup', node('mn', '10'), node('mn', power.replace('-', '−')));
  return !ten ? node('mn', digits) : digits === '1' ? ten : node('mrow', node('mn', digits), node('mo', '×'), ten);
}

/** An equation by recursive descent; null if the tokens are none. @param {Token[]} tokens */
function equation(tokens) {
  let [at, isSound] = [0, true];
  const next = () => tokens[at]?.text ?? '';
  const startsFactor = () => at < tokens.length && (tokens[at].kind !== 'sign' || next() === '(');

  /** What stands inside each pair of brackets, for a fraction or a root, which need none. @type {Map<Element, Element>} */
  const insides = new Map();
  const bare = (/** @type {Element} */ element) => insides.get(element) ?? element;

  /** @param {boolean} isSmall In an exponent a fraction keeps its slash. @returns {Element} */
  function sum(isSmall) {
    const parts = [];
    while (isSound && at < tokens.length && next() !== ')') {
      parts.push(startsFactor() ? product(isSmall) : node('mo', signs[next()] ?? next()));
      at += parts[parts.length - 1].tagName === 'mo' ? 1 : 0;
    }
    return node('mrow', ...parts);
  }

  /** @param {boolean} isSmall */
  function product(isSmall) {
    let factors = [power(isSmall)];
    const joined = () => node('mrow', ...factors.flatMap((factor, index) => index > 0 && !insides.has(factor) ? [gap(), factor] : [factor]));
    while (isSound && (startsFactor() || next() === '/')) {
      if (next() !== '/') {
        factors.push(power(isSmall));
        continue;
      }
      at++;

      // A quantity over its unit keeps the slash, as on an axis.
      const divisor = tokens[at + (next() === '(' ? 1 : 0)]?.text ?? '';
      factors = isSmall || (upright.test(divisor) && divisor.length < 5) || (divisor === 'm' && /mN$/.test(joined().textContent ?? ''))
        ? [node('mrow', joined(), plain('/'), power(true))]
        : [node('mfrac', factors.length === 1 ? bare(factors[0]) : joined(), bare(power(false)))];
    }
    return joined();
  }

  /** @param {boolean} isSmall @returns {Element} */
  function power(isSmall) {
    const base = atom(isSmall);
    if (next() !== '^') {
      return base;
    }
    at++;
    return node('msup', base, bare(atom(true)));
  }

  /** @param {boolean} isSmall @returns {Element} */
  function atom(isSmall) {
    isSound &&= startsFactor();
    const follows = tokens[at - 1]?.kind === 'function';
    const { kind, text } = tokens[at++] ?? { kind: 'word', text: '' };
    if (text === '(') {
      const inside = sum(isSmall);
      isSound &&= tokens[at++]?.text === ')';
      const bracketed = node('mrow', node('mo', '('), inside, node('mo', ')'));
      const isFraction = inside.children.length === 1 && inside.children[0].children.length === 1 && inside.children[0].children[0].tagName === 'mfrac';
      insides.set(bracketed, inside);
      return isFraction && !follows && next() !== '^' ? inside : bracketed;
    }
    if (kind === 'function') {
      return text === 'sqrt' ? node('msqrt', bare(atom(isSmall))) : text === 'log10' ? node('msub', plain('log'), node('mn', '10')) : plain(text);
    }
    return kind === 'number' ? numeral(text) : text === 'm' && tokens[at - 3]?.text === 'mN' ? plain(text) : symbol(text);
  }

  const row = sum(false);
  const math = node('math', row);
  math.setAttribute('displaystyle', 'true');
  return isSound && at === tokens.length ? math : null;
}

/** One clause: its equation typeset, between the words before and after it. @param {string} text */
function clause(text) {
  const tokens = tokensOf(text);
  const relation = tokens.findIndex(token => /^[<>]?=$/.test(token.text));
  const from = tokens.findLastIndex((token, index) => index < relation && token.kind === 'word') + 1;
  const after = tokens.findIndex((token, index) => index > relation && token.kind === 'word');
  const to = after < 0 ? tokens.length : after;
  const math = relation < 0 ? null : equation(tokens.slice(from, to));
  return math ? [text.slice(0, tokens[from].start), math, to < tokens.length ? ` ${text.slice(tokens[to].start)}` : ''] : [text];
}

/** A formula's lines, each as clauses between which a narrow page may break. @param {string} formula @returns {(Element | string)[][][]} */
export const typeset = formula => formula.split('\n').map(line => line.split(/(?<=[,;])(?: {2}| (?=\w+ (?:=|in) ))/).map(part => {
  const [, text, mark] = /^(.*?)([,;]?)$/.exec(part) ?? [];
  return [...clause(text), mark];
}));

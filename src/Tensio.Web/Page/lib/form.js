import { Problem } from './api.js';
import { el, find } from './dom.js';
import { withUnit } from './units.js';

/** A form whose fields are named as the server's parameters, so that a refusal can be shown beside the field that caused it. */
export class Form {
  #turn = new AbortController();
  #submitted = false;

  /** @param {HTMLFormElement} element @param {HTMLElement} results */
  constructor(element, results) {
    this.element = element;
    this.results = results;
  }

  /** @template {Element} [Kind=HTMLInputElement] @param {string} name */
  field(name) {
    return /** @type {Kind} */ (find(`[name="${CSS.escape(name)}"]`, this.element));
  }

  /** A field's text. In a field with data-unit, a bare number gets the chosen unit, where the user can see it. @param {string} name */
  text(name) {
    const field = this.field(name);
    const text = field.dataset.unit ? withUnit(field.value, field.dataset.unit) : field.value.trim();
    if (field.dataset.unit && text !== field.value) {
      field.value = text;
    }
    return text;
  }

  /** @param {() => void} action */
  onSubmit(action) {
    this.element.addEventListener('submit', event => {
      event.preventDefault();
      this.#submitted = true;
      action();
    });
  }

  /**
   * Asks the server and shows the reply, unless a later question has overtaken it. After a refusal the old results are dimmed.
   * @template Reply
   * @param {(overtaken: AbortSignal) => Promise<Reply>} ask @param {(reply: Reply) => void} show
   */
  async run(ask, show) {
    this.#turn.abort();
    const turn = this.#turn = new AbortController();
    this.results.ariaBusy = 'true';
    try {
      const reply = await ask(turn.signal);
      if (turn === this.#turn) {
        this.#clear();
        show(reply);

        // On a phone the results start under a long form.
        if (this.#submitted && this.results.getBoundingClientRect().top > innerHeight - 120) {
          this.results.scrollIntoView({ block: 'start' });
        }
      }
    } catch (fault) {
      if (turn === this.#turn) {
        this.refuse(fault);
      }
    } finally {
      if (turn === this.#turn) {
        this.results.ariaBusy = null;
        this.#submitted = false;
      }
    }
  }

  /** @param {unknown} fault */
  refuse(fault) {
    if (!(fault instanceof Problem)) {
      throw fault;
    }
    this.#clear();
    this.results.classList.add('stale');
    const field = this.#fieldOf(fault.parameter ?? '');
    const message = el('p', { class: 'error', role: 'alert', id: `${this.element.id}-error` }, this.inOwnWords(fault.message));
    (field?.closest('.field') ?? this.element).append(message);
    field?.setAttribute('aria-invalid', 'true');
    field?.setAttribute('aria-describedby', message.id);
    field?.closest('details')?.setAttribute('open', '');
    message.scrollIntoView({ block: 'nearest' });
  }

  /** The server's messages name its parameters, as 'tc' or tc=591.75K; here they are fields. @param {string} message */
  inOwnWords(message) {
    return message.replace(/(?<=as in )[a-z-]+=/g, '').replace(/'([a-z][a-z-]*)'|(?<![\w'-])([a-z][a-z-]*)=(true\b)?/g, (text, quoted, valued, isFlag) => {
      const label = [...this.#fieldOf(quoted ?? valued)?.labels?.[0]?.childNodes ?? []].find(node => node instanceof Text)?.textContent;
      return label ? `“${label.trim()}”${valued && !isFlag ? ' as ' : ''}` : text;
    });
  }

  /** @param {string} parameter */
  #fieldOf(parameter) {
    const name = CSS.escape(parameter);
    const fields = /** @type {HTMLInputElement[]} */ ([...this.element.querySelectorAll(`[name="${name}"], [data-also~="${name}"]`)]);
    return fields.find(field => !field.closest('[hidden]'));
  }

  #clear() {
    this.results.classList.remove('stale');
    find('.error', this.element)?.remove();
    for (const field of this.element.querySelectorAll('[aria-invalid]')) {
      field.removeAttribute('aria-invalid');
      field.removeAttribute('aria-describedby');
    }
  }
}

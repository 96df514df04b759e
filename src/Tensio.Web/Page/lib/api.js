/** @typedef {Record<string, string | number | boolean | null | undefined | (string | number)[]>} Query */

/** What the server refused, and the parameter that was at fault, if one was. */
export class Problem extends Error {
  /** @param {string} detail @param {string | null} parameter */
  constructor(detail, parameter = null) {
    super(detail);
    this.parameter = parameter;
  }
}

/** A query string without the parameters that are empty. @param {Query} query */
export function queryString(query) {
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().filter(value => value != null && value !== '' && value !== false).map(value => [name, String(value)]));
  return pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : '';
}

/** The user's loaded files, as the server knows them, and the way to send them again once it has forgotten one. */
let files = { ids: /** @type {string[]} */ ([]), sendAgain: /** @type {() => Promise<unknown>} */ (async () => {}) };

/** @param {string[]} ids @param {() => Promise<unknown>} sendAgain */
export function useFiles(ids, sendAgain) {
  files = { ids, sendAgain };
}

/** Sends a GET, or a POST if there is a body. @param {string} path @param {Query} query @param {Blob} [body] @param {AbortSignal} [signal] */
export async function send(path, query = {}, body, signal) {
  const headers = new Headers(files.ids.length > 0 ? { 'Tensio-Files': files.ids.join() } : {});
  const attempt = () => fetch(path + queryString(query), { method: body ? 'POST' : 'GET', body, signal, headers }).catch(() => {
    throw new Problem('The server does not answer. Start it again with: tensio serve');
  });
  const first = await attempt();
  const response = first.status === 409 ? await files.sendAgain().then(attempt) : first;
  if (!response.ok) {
    const problem = await response.json().catch(() => ({ detail: `The server refused the request: ${response.statusText}.` }));
    throw new Problem(problem.detail, problem.parameter);
  }
  return response;
}

/** @param {Parameters<typeof send>} request @returns {Promise<any>} */
export const ask = async (...request) => (await send(...request)).json();

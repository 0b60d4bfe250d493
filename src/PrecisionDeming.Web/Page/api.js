// The server's routes, as docs/web.md describes them.
import { Problem } from './problems.js';

const headers = { 'Content-Type': 'application/json' };

/** @type {(path: string, init?: RequestInit) => Promise<Response>} */
async function send(path, init) {
  const response = await fetch(path, init).catch(() => {
    throw new Problem('The program has stopped. Start it again, and leave this page open to keep your entries.');
  });
  if (!response.ok) {
    const { message, setting } = await response.json();
    throw new Problem(message, setting);
  }
  return response;
}

/** @type {Setup} */
export const setup = await (await send('/api/study/setup')).json();

/** The words of a setting. Messages use the same. @param {string} setting */
export const label = setting => setup.labels[setting];

/** @param {string} name */
export const example = async name => (await send(`/examples/${name}`)).blob();

/** @type {(route: string, request: object, signal?: AbortSignal) => Promise<Response>} */
export const post = (route, request, signal) =>
  send(`/api/study/${route}`, { method: 'POST', headers, body: JSON.stringify(request), signal });

/** @type {<R extends keyof Answers>(route: R, request: object, signal?: AbortSignal) => Promise<Answers[R]>} */
export async function ask(route, request, signal) {
  const answer = await (await post(route, request, signal)).json();
  signal?.throwIfAborted();
  return answer;
}

/** The request of a route that reads one file by itself. @type {(file: Upload) => StudyRequest} */
export const aboutFile = ({ name, content }) => ({ task: 'fit', definition: {}, files: [name], uploads: [{ name, content }] });

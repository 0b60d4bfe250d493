// The server's routes, as docs/web.md describes them.
import { Problem } from './problems.js';

const headers = { 'Content-Type': 'application/json' };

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

export const setup = await (await send('/api/study/setup')).json();

/** The words of a setting. Messages use the same. */
export const label = setting => setup.labels[setting];

export const example = async name => (await send(`/examples/${name}`)).blob();

export const post = (route, request, signal) =>
  send(`/api/study/${route}`, { method: 'POST', headers, body: JSON.stringify(request), signal });

export async function ask(route, request, signal) {
  const answer = await (await post(route, request, signal)).json();
  signal?.throwIfAborted();
  return answer;
}

// The server's routes, as docs/web.md describes them.
import { Problem } from './problems.js';

const headers = { 'Content-Type': 'application/json' };

async function send(path, init) {
  const response = await fetch(path, init).catch(() => {
    throw new Problem('The program has stopped. Start deming serve again, and leave this page open to keep your entries.');
  });
  if (!response.ok) {
    const { message, option } = await response.json();
    throw new Problem(message, option);
  }
  return response;
}

export const setup = await (await send('/api/setup')).json();

export const example = async name => (await send(`/examples/${name}`)).blob();

export const post = (route, request, signal) =>
  send(`/api/${route}`, { method: 'POST', headers, body: JSON.stringify(request), signal });

export async function ask(route, request, signal) {
  const answer = await (await post(route, request, signal)).json();
  signal.throwIfAborted();
  return answer;
}

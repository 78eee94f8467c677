import { createServer } from 'node:http';
import { firstState, respond } from './app.js';

const TYPES = { js: 'text/javascript', css: 'text/css' };
const state = firstState();

const server = createServer(async (request, response) => {
  const url = new URL(request.url, 'http://127.0.0.1');
  const { status = 200, headers, body } = await respond(url, request, state);
  response
    .writeHead(status, { 'content-type': TYPES[url.pathname.split('.')[1]] ?? 'text/html', ...headers })
    .end(body);
});

server.listen(0, '127.0.0.1', () => console.log(`Open http://127.0.0.1:${server.address().port}/turbo or /htmx.`));

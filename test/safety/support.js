import { request } from 'node:http';

/** A request to the test's own shop, sent exactly as written: `fetch` would tidy the path and refuse the Host. */
export function send(shop, path, { method = 'GET', headers = {}, body } = {}) {
  const { hostname, port } = new URL(shop.url);
  return new Promise((done, fail) => {
    request({ hostname, port, path, method, headers, agent: false }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      done({ status: response.statusCode, headers: response.headers, text });
    })
      .on('error', fail)
      .end(body);
  });
}

export const postForm = (shop, path, fields, headers = {}) =>
  send(shop, path, {
    method: 'POST',
    headers: { 'Sec-Fetch-Site': 'same-origin', 'Content-Type': 'application/x-www-form-urlencoded', ...headers },
    body: String(new URLSearchParams(fields)),
  });

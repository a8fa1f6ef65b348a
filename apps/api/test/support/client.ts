import { createClient } from 'graphql-sse';
import { expect, onTestFinished, vi } from 'vitest';

/** Talks to the server over HTTP as one caller. */
export class Client {
  constructor(server, headers = {}) {
    this.server = server;
    this.headers = headers;
  }

  get(path) {
    return fetch(this.server.url + path, { headers: this.headers });
  }

  post(path, body, headers = {}) {
    return fetch(this.server.url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...this.headers, ...headers },
      body: JSON.stringify(body),
    });
  }

  /** Posts to an account route, and keeps the cookie that it sets. */
  async account(route, body = {}) {
    const response = await this.post(`/api/auth/${route}`, body);
    const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
    if (cookies.length > 0) this.headers.cookie = cookies.join('; ');
    return { status: response.status, headers: response.headers, body: await response.json() };
  }

  async send(query, variables = {}) {
    return (await this.post('/graphql', { query, variables })).json();
  }

  async query(query, variables = {}) {
    const { data, errors } = await this.send(query, variables);
    expect(errors).toBeUndefined();
    return data;
  }

  /** Fields of one thing: `read('run', id, 'state')`. */
  async read(field, id, selection) {
    return (await this.query(`query ($id: ID!) { ${field}(id: $id) { ${selection} } }`, { id }))[field];
  }

  /** The payload of a mutation, whatever its errors. */
  async attempt(name, input, selection = '') {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
    const text = `mutation ($input: ${type}!) { ${name}(input: $input) { ${selection} errors { code message path } } }`;
    return (await this.query(text, { input }))[name];
  }

  async mutate(name, input, selection = '') {
    const { errors, ...payload } = await this.attempt(name, input, selection);
    expect(errors).toEqual([]);
    return payload;
  }

  /** The id of what a mutation made: `make('createTeam', input, 'team')`. */
  async make(name, input, field) {
    return (await this.mutate(name, input, `${field} { id }`))[field].id;
  }

  async refusal(name, input) {
    const { errors } = await this.attempt(name, input);
    expect(errors).not.toEqual([]);
    return errors[0];
  }

  /** Waits for a run to end, and reads it. */
  async finished(id, selection = 'state') {
    const hasEnded = async () => (await this.read('run', id, 'finishedAt')).finishedAt;
    await vi.waitUntil(hasEnded, { timeout: 60_000, interval: 25 });
    return this.read('run', id, selection);
  }

  async solve(scenarioId, settings = {}) {
    const id = await this.make('startRun', { scenarioId, ...settings }, 'run');
    await this.finished(id);
    return id;
  }

  /** Gathers what a subscription sends. */
  subscribe(query, variables = {}) {
    const stream = { results: [], ended: false };
    const client = createClient({
      url: `${this.server.url}/graphql/stream`,
      headers: this.headers,
      retryAttempts: 0,
    });
    client.subscribe(
      { query, variables },
      {
        next: (result) => stream.results.push(result),
        error: (error) => Object.assign(stream, { ended: true, error }),
        complete: () => (stream.ended = true),
      },
    );
    onTestFinished(() => client.dispose());
    return stream;
  }
}

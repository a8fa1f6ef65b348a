import { waitFor } from './redoubt.js';

export const ACCOUNT = { name: 'Ann', email: 'ann@example.com', password: 'correct horse battery' };

/** A person who uses the API of a running server. */
export class Client {
  constructor(url, cookie = '') {
    Object.assign(this, { url, cookie });
  }

  static signUp(url, account = ACCOUNT) {
    return new Client(url).enter('sign-up', account);
  }

  static signIn(url, account = ACCOUNT) {
    return new Client(url).enter('sign-in', account);
  }

  async enter(route, account) {
    const response = await this.post(`/api/auth/${route}/email`, account);
    if (!response.ok) throw new Error(`The ${route} was refused: ${await response.text()}`);
    this.cookie = response.headers.get('set-cookie').split(';')[0];
    const { viewer } = await this.ask('{ viewer { id teams { id scenarios(first: 1) { nodes { id } } } } }');
    const [team] = viewer.teams;
    // A new team's first scenario is the coal transport system.
    return Object.assign(this, {
      userId: viewer.id,
      teamId: team.id,
      scenarioId: team.scenarios.nodes[0].id,
    });
  }

  /** The same person at another server. */
  at(url) {
    return Object.assign(new Client(), this, { url });
  }

  get(path) {
    return fetch(new URL(path, this.url), { headers: { cookie: this.cookie } });
  }

  post(path, body, headers = {}) {
    return fetch(this.url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', cookie: this.cookie, ...headers },
      body: JSON.stringify(body),
    });
  }

  async ask(query, variables) {
    const answer = await (await this.post('/graphql', { query, variables })).json();
    if (answer.errors || !answer.data) throw new Error(JSON.stringify(answer.errors ?? answer));
    return answer.data;
  }

  async mutate(name, input, selection) {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input!`;
    const { done } = await this.ask(
      `mutation ($input: ${type}) { done: ${name}(input: $input) { ${selection} errors { message } } }`,
      { input },
    );
    if (done.errors.length > 0) throw new Error(done.errors[0].message);
    return done;
  }

  async startRun(input = {}) {
    return (await this.mutate('startRun', { scenarioId: this.scenarioId, ...input }, 'run { id }')).run.id;
  }

  async startBatch(input) {
    const all = { scenarioId: this.scenarioId, ...input };
    return (await this.mutate('startMethodBatch', all, 'batch { id }')).batch.id;
  }

  async run(id) {
    return (await this.ask(`{ run(id: "${id}") { id state result { status objective } } }`)).run;
  }

  finished(id) {
    return waitFor('a run to finish', async () => {
      const run = await this.run(id);
      return !['QUEUED', 'RUNNING'].includes(run.state) && run;
    });
  }

  /** The run as the server pushes it, at once and at each change until it has finished. */
  async *watch(id) {
    const query = `subscription { runUpdated(id: "${id}") { state result { status objective } } }`;
    const response = await this.post('/graphql/stream', { query }, { accept: 'text/event-stream' });
    if (!response.ok) throw new Error(`The subscription was refused: ${await response.text()}`);
    let unread = '';
    for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
      const lines = (unread + text).split('\n');
      unread = lines.pop();
      for (const line of lines)
        if (line.startsWith('data: {')) yield JSON.parse(line.slice(6)).data.runUpdated;
    }
  }
}

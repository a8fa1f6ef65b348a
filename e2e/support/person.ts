import { randomUUID } from 'node:crypto';
import { expect, type Page } from '@playwright/test';

export const PASSWORD = 'correct horse battery';

export function newEmail(name: string): string {
  return `${name.toLowerCase().replace(/\W/g, '')}-${randomUUID().slice(0, 8)}@example.test`;
}

/** Someone with an account and a browser of their own. The API calls are for setting a test up. */
export class Person {
  /** The team that `open` and `importScenario` work in: their own, or the one that they last joined. */
  teamId = '';

  private constructor(
    readonly page: Page,
    readonly name: string,
    readonly email: string,
  ) {}

  static async signUp(page: Page, name: string): Promise<Person> {
    const person = new Person(page, name, newEmail(name));
    const response = await page.request.post('/api/auth/sign-up/email', {
      data: { name, email: person.email, password: PASSWORD },
    });
    expect(response.ok(), await response.text()).toBe(true);
    person.teamId = (await person.query('{ viewer { teams { id } } }')).viewer.teams[0].id;
    return person;
  }

  async query(query: string, variables?: object) {
    const { data, errors } = await (
      await this.page.request.post('/graphql', { data: { query, variables } })
    ).json();
    expect(errors).toBeUndefined();
    return data;
  }

  /** Sends `name(input: …)`, expects no errors, and gives the selected fields of its payload. */
  async mutate(name: string, input: object, selection = '') {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input!`;
    const data = await this.query(
      `mutation ($input: ${type}) { ${name}(input: $input) { ${selection} errors { message } } }`,
      { input },
    );
    expect(data[name].errors).toEqual([]);
    return data[name];
  }

  /** Opens a page of the team, such as `scenarios` or `catalogs/ID`. */
  async open(path: string): Promise<void> {
    await this.page.goto(`/teams/${this.teamId}/${path}`);
  }

  async joinTeamOf(owner: Person, role: 'OWNER' | 'EDITOR' | 'VIEWER' = 'EDITOR'): Promise<void> {
    const { token } = await owner.mutate('createInvitation', { teamId: owner.teamId, role }, 'token');
    await this.mutate('acceptInvitation', { token });
    this.teamId = owner.teamId;
  }

  /** The id of a new copy of a published example, such as `lev5` or `gear-train`. */
  async copyExample(exampleId: string): Promise<string> {
    return (
      await this.mutate('createScenarioFromExample', { teamId: this.teamId, exampleId }, 'scenario { id }')
    ).scenario.id;
  }

  async createCatalog(name: string, content: object): Promise<string> {
    return (await this.mutate('createCatalog', { teamId: this.teamId, name, content }, 'catalog { id }'))
      .catalog.id;
  }

  async importScenario(document: object, pins?: object[]): Promise<string> {
    return (await this.mutate('importScenario', { teamId: this.teamId, document, pins }, 'scenario { id }'))
      .scenario.id;
  }
}

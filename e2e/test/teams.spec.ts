import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, chooseFromMenu, confirm, field, heading, link, openTab } from '../support/pages.js';

test('an invited person joins, is made a viewer, and loses the team the moment they are removed', async ({
  signUp,
}) => {
  const [ada, grace] = [await signUp('Ada'), await signUp('Grace <b>Hopper</b>')];
  await ada.open('settings');
  await button(ada.page, 'Invite').click();
  await button(ada.page, 'Create the link').click();
  const url = await field(ada.page, 'Invitation link').inputValue();
  await audit(ada.page, 'invite');
  await confirm(ada.page, 'Done');

  await grace.page.goto(url);
  await expect(heading(grace.page)).toHaveText('Join Ada’s team');
  await audit(grace.page, 'invitation');
  await button(grace.page, 'Join the team').click();
  await link(grace.page, 'Four-stage gear train').click();
  await expect(field(grace.page, 'Target reliability')).toBeEnabled();

  await expect(ada.page.getByRole('table', { name: 'Members' })).toContainText('Grace <b>Hopper</b>');
  await audit(ada.page, 'members');
  await field(ada.page, `Role of ${grace.name}`).selectOption('Viewer');
  await expect(field(grace.page, 'Target reliability')).toBeDisabled();
  await expect(button(grace.page, 'Solve')).toBeHidden();

  await button(ada.page, `Remove ${grace.name}`).click();
  await confirm(ada.page, 'Remove');
  await expect(grace.page.getByText('No such team')).toBeVisible();
  await grace.page.goto(url);
  await expect(heading(grace.page)).toHaveText('This invitation has been used');

  await openTab(ada.page, 'Activity');
  await expect(
    ada.page.getByRole('region', { name: 'Activity' }).getByRole('listitem').first(),
  ).toContainText('Ada removed Grace <b>Hopper</b>');
  await audit(ada.page, 'activity');
});

test('a withdrawn link stops working, and the last owner cannot leave', async ({ signUp, page }) => {
  const ada = await signUp('Ada');
  const { url } = await ada.mutate('createInvitation', { teamId: ada.teamId, role: 'VIEWER' }, 'url');
  await ada.open('settings');
  await button(ada.page, 'Withdraw').click();
  await expect(ada.page.getByText('No open invitations')).toBeVisible();
  await page.goto(url);
  await expect(heading(page)).toHaveText('This invitation was withdrawn');

  await button(ada.page, 'Leave').click();
  await button(ada.page, 'Leave the team').click();
  await expect(ada.page.getByRole('dialog').getByRole('alert')).toContainText('owner');
});

test('an API key is shown once, works, and stops when it is revoked', async ({ signUp, request }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open('settings?tab=keys');
  await button(page, 'New key').click();
  await field(page, 'Name').fill('Nightly report');
  await button(page, 'Create the key').click();
  const secret = await field(page.getByRole('dialog'), 'API key').inputValue();
  await confirm(page, 'Done');
  await expect(page.getByRole('table', { name: 'API keys' })).toContainText('Read-only');
  await expect(page.getByText(secret)).toBeHidden();
  await audit(page, 'api-keys');

  const ask = () =>
    request.post('/graphql', {
      headers: { authorization: `Bearer ${secret}` },
      data: { query: '{ viewer { name } }' },
    });
  expect(await (await ask()).json()).toEqual({ data: { viewer: { name: 'Ada' } } });
  await button(page, 'Revoke').click();
  await confirm(page, 'Revoke the key');
  expect((await ask()).status()).toBe(401);
});

test('a person makes a second team, renames it, and switches between the two', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open('scenarios');
  await chooseFromMenu(page, /^Switch team/, 'New team');
  await field(page, 'Team name').fill('Harbour');
  await confirm(page, 'Create team');
  await expect(page.getByText('No scenarios yet')).toBeVisible();
  await audit(page, 'scenarios-empty');

  await link(page, 'Team').click();
  await button(page, 'Rename').click();
  await field(page, 'Team name').fill('Harbour works');
  await confirm(page, 'Rename');
  await page.goto('/');
  await expect(button(page, 'Switch team: Harbour works')).toBeVisible();
  await chooseFromMenu(page, /^Switch team/, 'Ada’s team');
  await expect(link(page, 'Four-stage gear train')).toBeVisible();
});

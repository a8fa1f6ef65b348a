import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, chooseFromMenu, confirm, field, heading } from '../support/pages.js';
import { comment, STATION } from '../support/runs.js';

const MARKUP = '<img src=x onerror=alert(1)> <b>bold</b>';

test('a mention reaches the inbox, and the thread is answered, edited and resolved live', async ({
  signUp,
}) => {
  const [ada, grace] = [await signUp('Ada <u>Byron</u>'), await signUp('Grace Hopper')];
  await grace.joinTeamOf(ada, 'VIEWER');
  await grace.open('inbox');
  await expect(grace.page.getByText('Nothing here yet')).toBeVisible();

  const { page } = ada;
  await ada.open(`scenarios/${await ada.importScenario(STATION)}?tab=discussion`);
  await expect(page.getByText('No comments yet')).toBeVisible();
  await field(page, 'Start a thread').pressSequentially('Is 0.98 enough, @hop');
  await expect(page.getByRole('option')).toHaveText([/Grace Hopper/]);
  await audit(page, 'mention');
  await page.keyboard.press('Enter');
  await page.keyboard.type(MARKUP);
  await page.keyboard.press('Control+Enter');
  const text = `Is 0.98 enough, @Grace Hopper ${MARKUP}`;
  await expect(page.getByRole('article')).toContainText(text);

  const inbox = grace.page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: /^Inbox/ });
  await expect(inbox).toContainText('1 unread');
  await expect(grace.page.getByText(text)).toBeVisible();
  await audit(grace.page, 'inbox');
  await grace.page.getByRole('link', { name: 'Ada <u>Byron</u> mentioned you on Pump station' }).click();
  await expect(heading(grace.page)).toHaveText('Pump station');
  await expect(inbox).toHaveText('Inbox');
  await comment(grace.page, 'Write a reply', 'The permit asks for 0.95.');
  await expect(page.getByRole('article')).toContainText('The permit asks for 0.95.');

  await expect(grace.page.getByRole('button', { name: /^Actions for the comment/ })).toHaveCount(1);
  await chooseFromMenu(grace.page, 'Actions for the comment by Grace Hopper', 'Edit');
  await field(grace.page, 'Edit the comment').fill('The permit asks for 0.97.');
  await button(grace.page, 'Save').click();
  await expect(page.getByRole('listitem').filter({ hasText: '0.97' })).toContainText('edited');
  await audit(page, 'discussion');

  await button(page, 'Resolve').click();
  await expect(page.getByText('Everything is resolved')).toBeVisible();
  await expect(grace.page.getByText('Resolved by Ada <u>Byron</u>')).toBeVisible();
  await button(grace.page, 'Reopen').click();
  await chooseFromMenu(page, 'Actions for the comment by Grace Hopper', 'Delete');
  await confirm(page, 'Delete');
  await expect(grace.page.getByRole('article').getByRole('listitem')).toHaveCount(1);
});

test('a comment that cannot be sent is not lost', async ({ signUp, watch }) => {
  watch.allow(/net::ERR_/);
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open(`scenarios/${await ada.importScenario(STATION)}?tab=discussion`);
  await field(page, 'Start a thread').fill('A long thought');
  await page.route('**/graphql', (route) => route.abort());
  await button(page, 'Comment').click();
  await expect(page.getByText('The server cannot be reached.')).toBeVisible();
  await page.unrouteAll();
  await button(page, 'Comment').click();
  await expect(page.getByRole('article')).toContainText('A long thought');
});

import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { Mailbox } from '../support/mailbox.js';
import { button, field, heading, link } from '../support/pages.js';
import { newEmail, PASSWORD } from '../support/person.js';
import { Server } from '../support/server.js';

let mailbox: Mailbox;
let server: Server;

test.beforeAll(async () => {
  mailbox = await Mailbox.open();
  server = await Server.create({ SMTP_URL: mailbox.url, REDOUBT_SIGN_UP: 'invitation' });
});

test.afterAll(async () => {
  await server.dispose();
  await mailbox.close();
});

test('on a closed server with mail, an invitation and a password reset arrive as links that work', async ({
  page,
  newPage,
}) => {
  const [adaEmail, graceEmail] = [newEmail('ada'), newEmail('grace')];
  await page.request.post(`${server.url}/api/auth/sign-up/email`, {
    data: { name: 'Ada', email: adaEmail, password: PASSWORD },
  });
  await page.goto(server.url);
  await link(page, 'Team').click();
  await button(page, 'Invite').click();
  await field(page, 'E-mail address (optional)').fill(graceEmail);
  await button(page, 'Create the link').click();
  await expect(page.getByText(`It was sent to ${graceEmail}.`)).toBeVisible();

  const grace = await newPage();
  await grace.goto(`${server.url}/sign-up`);
  await expect(grace.getByText('by invitation only')).toBeVisible();
  await grace.goto(await mailbox.linkFor(graceEmail));
  await field(grace, 'Name').fill('Grace');
  await field(grace, 'E-mail address').fill(graceEmail);
  await field(grace, 'Password').fill(PASSWORD);
  await button(grace, 'Sign up and join').click();
  await expect(button(grace, 'Switch team: Ada’s team')).toBeVisible();

  const ada = await newPage();
  await ada.goto(`${server.url}/forgot-password`);
  await field(ada, 'E-mail address').fill(adaEmail);
  await button(ada, 'Send a link').click();
  await ada.goto(await mailbox.linkFor(adaEmail));
  await field(ada, 'New password').fill('a brand new secret');
  await audit(ada, 'reset-password');
  await button(ada, 'Set password').click();
  await link(ada, 'Sign in').click();
  await field(ada, 'E-mail address').fill(adaEmail);
  await field(ada, 'Password').fill('a brand new secret');
  await button(ada, 'Sign in').click();
  await expect(heading(ada)).toHaveText('Scenarios');
});

import { loadUser } from '../accounts/schema.js';
import type { Context } from '../graphql/context.js';
import { refusal } from '../refusal.js';
import { loadMembers } from '../teams/members.js';

/** The members that were named by id or, if none were, those whose name or address follows an @ in the text. */
export async function mentionedIn(
  ctx: Context,
  teamId: string,
  body: string,
  givenIds: string[] | null | undefined,
): Promise<string[]> {
  const memberIds = (await loadMembers(ctx, teamId)).map(({ userId }) => userId);
  if (givenIds) {
    const stranger = givenIds.findIndex((id) => !memberIds.includes(id));
    if (stranger >= 0) throw refusal('NOT_FOUND', 'There is no such member.', ['mentionedUserIds', stranger]);
    return [...new Set(givenIds)];
  }

  const members = await Promise.all(memberIds.map((id) => loadUser(ctx, id)));
  const handles = members.flatMap(({ id, name, email }) =>
    [name, email].map((text) => ({ id, text: text.toLowerCase() })),
  );
  const text = body.toLowerCase();
  const mentioned = new Set<string>();
  for (const { index } of text.matchAll(/(?<![\p{L}\p{N}])@/gu)) {
    const fitting = handles.filter(
      (handle) =>
        text.startsWith(handle.text, index + 1) &&
        !/[\p{L}\p{N}]/u.test(text.charAt(index + 1 + handle.text.length)),
    );
    // "@Ann Lee" means Ann Lee, and not Ann as well.
    const longest = Math.max(...fitting.map((handle) => handle.text.length));
    for (const handle of fitting) if (handle.text.length === longest) mentioned.add(handle.id);
  }
  return [...mentioned];
}

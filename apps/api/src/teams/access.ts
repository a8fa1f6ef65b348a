import type { Db, Role } from '@redoubt/db';
import type { Caller } from '../accounts/caller.js';
import { type Path, refusal } from '../refusal.js';

export type Ability = 'read' | 'comment' | 'edit' | 'manage';

const ROLES_THAT_CAN: Record<Ability, Role[]> = {
  read: ['OWNER', 'EDITOR', 'VIEWER'],
  comment: ['OWNER', 'EDITOR', 'VIEWER'],
  edit: ['OWNER', 'EDITOR'],
  manage: ['OWNER'],
};

interface Owned {
  teamId: string;
}

/** What the caller may do in each team. Every access decision is made here. */
export class Access {
  private constructor(
    readonly caller: Caller | null,
    private readonly roles: Map<string, Role>,
  ) {}

  /** The session or key is part of the filter, so that one which has ended since gives no role. */
  static async of(db: Db, caller: Caller | null): Promise<Access> {
    if (!caller) return new Access(null, new Map());
    const credential = caller.apiKey
      ? { apiKeys: { some: { id: caller.apiKey.id } } }
      : { user: { sessions: { some: { id: caller.sessionId, expiresAt: { gt: new Date() } } } } };
    const memberships = await db.membership.findMany({ where: { userId: caller.userId, ...credential } });
    return new Access(caller, new Map(memberships.map(({ teamId, role }) => [teamId, role])));
  }

  get teamIds(): string[] {
    return [...this.roles.keys()];
  }

  get userId(): string {
    if (!this.caller) throw refusal('UNAUTHENTICATED', 'Sign in first, or send an API key.');
    return this.caller.userId;
  }

  roleIn(teamId: string): Role | null {
    return this.roles.get(teamId) ?? null;
  }

  can(ability: Ability, teamId: string): boolean {
    return this.roles.has(teamId) && this.obstacle(ability, teamId) === null;
  }

  /** The thing, or null when it is not the caller's to see. */
  visible<Thing extends Owned>(thing: Thing | null): Thing | null {
    return thing && this.roles.has(thing.teamId) ? thing : null;
  }

  /** The thing, or a refusal. Another team's thing is refused just as a missing one is. */
  require<Thing extends Owned>(ability: Ability, thing: Thing | null, noun: string, path: Path): Thing {
    if (!this.caller) throw refusal('UNAUTHENTICATED', 'Sign in first, or send an API key.');
    if (!thing || !this.roles.has(thing.teamId))
      throw refusal('NOT_FOUND', `There is no such ${noun}.`, path);
    const obstacle = this.obstacle(ability, thing.teamId);
    if (obstacle) throw refusal('FORBIDDEN', obstacle);
    return thing;
  }

  requireTeam(ability: Ability, teamId: string, path: Path = ['teamId']): void {
    this.require(ability, { teamId }, 'team', path);
  }

  /** For what reaches beyond one team's work, which a key must not: joining, leaving, making teams and keys. */
  requirePerson(): string {
    if (this.caller?.apiKey) throw refusal('FORBIDDEN', 'An API key cannot do this: sign in instead.');
    return this.userId;
  }

  private obstacle(ability: Ability, teamId: string): string | null {
    const key = this.caller?.apiKey;
    if (key?.readOnly && ability !== 'read') return 'This API key is read-only.';
    if (key && ability === 'manage') return 'An API key cannot manage its team: sign in instead.';
    const role = this.roles.get(teamId);
    if (role && ROLES_THAT_CAN[ability].includes(role)) return null;
    return ability === 'manage'
      ? 'Only an owner of the team can do this.'
      : 'A viewer can only read and comment.';
  }
}

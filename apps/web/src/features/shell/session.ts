import { createContext, useContext } from 'react';
import { graphql } from '@/generated';
import type { SessionQuery } from '@/generated/graphql';

export const SESSION = graphql(`
  query Session {
    instance {
      signUpOpen
      mailEnabled
    }
    viewer {
      id
      name
      email
      teams {
        id
        name
        viewerRole
        viewerCanComment
        viewerCanEdit
        viewerCanManage
      }
    }
  }
`);

export type Viewer = NonNullable<SessionQuery['viewer']>;
export type Team = Viewer['teams'][number];

export interface Session {
  viewer: Viewer;
  /** The team in the address. */
  team: Team;
  instance: SessionQuery['instance'];
}

export const SessionContext = createContext<Session | undefined>(undefined);

/** Who is signed in, and in which team. For any page under /teams/[teamId]. */
export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('This page must be inside the team shell.');
  return session;
}

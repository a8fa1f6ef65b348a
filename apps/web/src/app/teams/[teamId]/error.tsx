'use client';

// A boundary of its own, so that the navigation stays when a page fails.
export { default } from '../../error';

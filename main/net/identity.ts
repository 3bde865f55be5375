/** Starts every SOCKS user name of Winnow's, which tells its circuits from the user's. */
export const SOCKS_IDENTITY_PREFIX = 'winnow-';

/**
 * In a request, the user for whom the page was loaded. In an answer, the user whose cookie came with it. Empty for nobody.
 * All tabs share one cookie, so this is how a page and the server learn that it has changed under them.
 */
export const LOGIN_HEADER = "x-evenhand-user";

/** The key on the device that tells the other tabs who is signed in. */
export const LOGIN_MARK = "evenhand:login";

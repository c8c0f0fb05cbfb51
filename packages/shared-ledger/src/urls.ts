/** Its user and password, its host and port, and all that follows. */
const URL_IN_TEXT =
  /\b(?!file:)([a-z][a-z\d+.-]{1,15}:\/\/)(?:[^\s/"'`]*@)?([\w.:[\]-]*)[^\s"'`<>)]*/gi;

/** Cuts each URL in a text down to its host and port, since any other part may hold an API key. */
export function withoutUrlSecrets(text: string): string {
  return text.replace(URL_IN_TEXT, "$1$2");
}

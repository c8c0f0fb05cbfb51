import { InputError } from "../input-error.ts";
import { withoutUrlSecrets } from "../urls.ts";

/** A shorter part of a path or query is a word such as `api` or `v1`, and no token. */
const SHORTEST_TOKEN = 6;
const LONGEST_QUOTE = 300;

/** A node's URL. Providers put API tokens in its credentials, path or query, so none is shown. */
export class Endpoint {
  /** Scheme, host and port: all that a message may say of the URL. */
  readonly origin: string;
  readonly isLoopback: boolean;
  readonly #url: URL;
  readonly #headers: Readonly<Record<string, string>>;
  readonly #secrets: readonly string[];

  constructor(address: string, headers: Readonly<Record<string, string>> = {}) {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (url === undefined || !/^(http|ws)s?:$/.test(url.protocol)) {
      throw new InputError("a node's address must be a URL, such as http://127.0.0.1:8545.");
    }
    const [user, password] = [decoded(url.username), decoded(url.password)];
    const login = btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${password}`)));
    this.#headers = user + password ? { authorization: `Basic ${login}`, ...headers } : headers;

    const parts = [
      url.pathname + url.search,
      ...url.pathname.split("/"),
      ...url.search.split(/[?&=]/),
      ...Object.values(this.#headers).flatMap((value) => value.split(" ")),
    ].filter((part) => part.length >= SHORTEST_TOKEN);
    this.#secrets = [...parts, url.username, url.password]
      .flatMap((part) => (part === "" ? [] : [part, decoded(part)]))
      .sort((a, b) => b.length - a.length);

    url.username = url.password = url.hash = "";
    this.origin = url.origin;
    this.isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
    this.#url = url;
  }

  /** Where to send a request for `path`, which may have a query, and with which headers. */
  target(path = ""): { url: URL; headers: Readonly<Record<string, string>> } {
    const url = new URL(this.#url);
    const [below = "", query] = path.split("?");
    if (below !== "")
      url.pathname = `${url.pathname.replace(/\/$/, "")}/${below.replace(/^\//, "")}`;
    if (query !== undefined) url.search += (url.search === "" ? "" : "&") + query;
    return { url, headers: this.#headers };
  }

  /** A node's words, on one short line and without the secrets that it may have repeated. */
  redact(text: string): string {
    const safe = this.#secrets.reduce((rest, secret) => rest.replaceAll(secret, "…"), text);
    return withoutUrlSecrets(safe).slice(0, LONGEST_QUOTE).replace(/\s+/g, " ").trim();
  }
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

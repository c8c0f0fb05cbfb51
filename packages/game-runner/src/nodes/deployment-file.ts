/** What two players share so as to meet at the same contract. It holds no secret. */

import { type OutputKind, parsedBy } from "@paradigms/bench/files";
import { parseDocument } from "@paradigms/bench/input/document.ts";
import { Fields } from "@paradigms/bench/input/fields.ts";
import { readSmallFile } from "@paradigms/bench/input/text.ts";
import { PLATFORMS } from "@paradigms/bench/platforms";
import type { Paradigm, Placement } from "@paradigms/shared-game";
import { InputError } from "@paradigms/shared-ledger";
import { findParadigm } from "../paradigms.ts";

export interface Deployment {
  readonly version: 1;
  /** `ethereum` */
  readonly chain: string;
  readonly network: { readonly id: string; readonly name: string };
  /** The node and its indexer, where their URLs cannot hold a secret. */
  readonly rpc?: string | undefined;
  readonly kupo?: string | undefined;
  readonly contract: Placement;
}

export const DEPLOYMENT_FILE: OutputKind = {
  name: "a deployment file",
  recognises: parsedBy(parseDeployment),
};

const PUBLIC_PATH = /^(\/(api|rpc|v\d))*\/?$/;
/** Some providers put the token in the host's name. No word is this long, or this full of digits. */
const TOKEN_IN_HOST = /[a-z0-9_]{16}|\d[a-z]+\d/;

/** The URL, unless any part of it could be a token. */
export function shareable(address: string | undefined): string | undefined {
  if (address === undefined) return undefined;
  const { username, password, search, hash, pathname, hostname } = new URL(address);
  const isPlain = username + password + search + hash === "" && PUBLIC_PATH.test(pathname);
  return isPlain && !TOKEN_IN_HOST.test(hostname) ? address : undefined;
}

export async function readDeployment(
  path: string,
): Promise<{ paradigm: Paradigm; deployment: Deployment }> {
  return parseDeployment(await readSmallFile(path), path);
}

function parseDeployment(
  content: Uint8Array,
  path: string,
): { paradigm: Paradigm; deployment: Deployment } {
  const remedy = "Use the file that paradigms deploy wrote.";
  // A key file given by mistake must not be quoted, so nothing is until the file proves to be ours.
  if (!/network/.test(Buffer.from(content).toString("latin1").replaceAll("\0", ""))) {
    throw new InputError(`${path}: this is no deployment file. ${remedy}`);
  }
  const file = new Fields(parseDocument(content, path), path, '{ "version": 1 }');
  file.checkVersion();
  const names = PLATFORMS.flatMap(({ networkName, name }) => [networkName, name]);
  const paradigm = findParadigm(
    file.choice("chain", "chain", names) ?? file.missing("chain", remedy),
  );

  const texts = (key: string): Record<string, string> => {
    const value = file.value(key) ?? file.missing(key, remedy);
    const section = new Fields(value, path, "what deploy wrote", key);
    const keys = value.kind === "map" ? [...value.entries.values()].map((entry) => entry.key) : [];
    return Object.fromEntries(keys.map((each) => [each, section.text(each) ?? ""]));
  };
  const { id, name = "its network" } = texts("network");
  if (!id) return file.fail(`"network" has no "id". ${remedy}`, "network");
  const urls = { rpc: file.text("rpc"), kupo: file.text("kupo") };
  const chain = paradigm.networkName;
  return {
    paradigm,
    deployment: { version: 1, chain, network: { id, name }, ...urls, contract: texts("contract") },
  };
}

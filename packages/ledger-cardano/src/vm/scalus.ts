/**
 * Loads Scalus with Node's Ed25519 in front of its own, which is written in JavaScript and takes a
 * third of the time of judging a transaction. Scalus's accepts every signature that Node's accepts,
 * and still judges all others, so no verdict changes.
 */
import { createPublicKey, verify } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type Scalus from "scalus";
import { runCommonJs } from "./compiled-module.ts";

/** Where it calls its library. Scalus offers no way to give it another, and its version is pinned. */
const OWN_CHECK = "return!!o.ed25519.verify(wJ(0,r),wJ(0,e),wJ(0,n))";
const BOTH_CHECKS = `return module.isSignedBy(wJ(0,r),wJ(0,e),wJ(0,n))||${OWN_CHECK.slice("return".length)}`;

function isSignedBy(signature: Uint8Array, message: Uint8Array, key: Uint8Array): boolean {
  try {
    const jwk = { kty: "OKP", crv: "Ed25519", x: Buffer.from(key).toString("base64url") };
    return verify(null, message, createPublicKey({ key: jwk, format: "jwk" }), signature);
  } catch {
    return false;
  }
}

const file = createRequire(import.meta.url).resolve("scalus");
const source = readFileSync(file, "utf8");

export const scalus = runCommonJs(source.replace(OWN_CHECK, BOTH_CHECKS), file, {
  isSignedBy,
}) as typeof Scalus;

/** False for a build of Scalus without that call, which then runs as it is. */
export const usesNativeSignatures: boolean = source.includes(OWN_CHECK);

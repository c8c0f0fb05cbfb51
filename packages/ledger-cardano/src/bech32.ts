/** Hashes as Blockfrost writes them. */
import { CML, drepIDToCredential, withCMLScope } from "@lucid-evolution/lucid";
import type { Certificate, Credential } from "./certificates.ts";

const STANDING = { abstain: "drep_always_abstain", "no confidence": "drep_always_no_confidence" };

/** Of any hash of 28 bytes. */
export function toBech32(prefix: string, hash: string): string {
  return withCMLScope((own) => own(CML.ScriptHash.from_hex(hash)).to_bech32(prefix));
}

export function fromBech32(text: string): string {
  return withCMLScope((own) => own(CML.ScriptHash.from_bech32(text)).to_hex());
}

export function drepId(drep: NonNullable<Certificate["drep"]>): string {
  if (typeof drep === "string") return STANDING[drep];
  return toBech32(drep.type === "script" ? "drep_script" : "drep", drep.hash);
}

export function parseDrepId(id: string): Credential | keyof typeof STANDING {
  if (id === STANDING.abstain) return "abstain";
  if (id === STANDING["no confidence"]) return "no confidence";
  try {
    return { type: id.startsWith("drep_script") ? "script" : "key", hash: fromBech32(id) };
  } catch {
    // CIP-129 puts a byte in front of the hash.
    const { type, hash } = drepIDToCredential(id);
    return { type: type === "Script" ? "script" : "key", hash };
  }
}

import { expect, it } from "vitest";
import { skim } from "../src/builds/skim.ts";

const skimmed = (text) => JSON.parse(skim(Buffer.from(text)));

it("drops what is not used, and nothing that only looks like it", () => {
  const content = 'é "opcodes":"STOP" "body":{"id":1}';
  const infoWith = (own) => ({
    sources: { "A.sol": { content, ast: { body: own({ id: 1, value: '}"\\' }), name: "run" } } },
    contracts: {
      body: { metadata: own('{"a":"]"}'), generatedSources: own([{ ast: [[]] }]), object: "00" },
      metadata: { opcodes: own("STOP") },
    },
  });
  expect(skimmed(JSON.stringify(infoWith((each) => each)))).toEqual(infoWith(() => null));
});

it("leaves a file that was cut short unreadable", () => {
  expect(() => skimmed('{"generatedSources":[{"a":"\\')).toThrow(SyntaxError);
});

import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { PARADIGMS } from "../src/paradigms.ts";

const RELEASED = {
  "TicTacToe.bin": "5b67988017d97b2dd6be2fbde61d67a2f13f7be788efb46579cd2d471ac1afc0",
  "tictactoe.so": "c893168af110d445e432539f6aac7e59bd363485563a89de7b55510f0bfdec1d",
  "lobby.plutus": "6ffc5075937310a9365229588abc1dc86ed1a860db93c94a1dba3bb4d5107519",
  "play.plutus": "3d41818271fa5bcb140536ea983ece00e59375a6232ed57c8a4c50ad4d48bd29",
  "token.plutus": "38989a3dd7a92cd34658235c481399c7d3dfddedd711c25b94f7f56b81a50420",
};

// The clients recognise a deployment by its code. With other code, they could no longer reach the stakes
// in games that users have deployed. This test is meant to fail in a copy whose rules you have changed.
it("keeps the released contracts, so that games deployed with them can still be played", async () => {
  const artifacts = (await Promise.all(PARADIGMS.map((each) => each.artifacts()))).flat();
  const hashes = artifacts.map(({ fileName, content }) => [
    fileName,
    createHash("sha256").update(content).digest("hex"),
  ]);
  expect(Object.fromEntries(hashes)).toMatchObject(RELEASED);
});

/** The names of the standard token programs' instructions and accounts. An extension logs its own. */
import type { Idl } from "../inspect/idl.ts";
import { ASSOCIATED_TOKEN_ID, TOKEN_2022_PROGRAM_ID, TOKEN_PROGRAM_ID } from "../vm/programs.ts";

/** A line for each instruction, in the order of their first byte. A star marks a writable account. */
const TOKEN = `InitializeMint *mint
  InitializeAccount *account mint owner
  InitializeMultisig *multisig
  Transfer *source *destination authority
  Approve *source delegate owner
  Revoke *source owner
  SetAuthority *account authority
  MintTo *mint *destination authority
  Burn *source *mint authority
  CloseAccount *account *destination owner
  FreezeAccount *account mint authority
  ThawAccount *account mint authority
  TransferChecked *source mint *destination authority
  ApproveChecked *source mint delegate owner
  MintToChecked *mint *destination authority
  BurnChecked *source *mint authority
  InitializeAccount2 *account mint
  SyncNative *account
  InitializeAccount3 *account mint
  InitializeMultisig2 *multisig
  InitializeMint2 *mint
  GetAccountDataSize mint
  InitializeImmutableOwner *account
  AmountToUiAmount mint
  UiAmountToAmount mint`;
const ASSOCIATED = `Create *payer *account owner mint
  CreateIdempotent *payer *account owner mint
  RecoverNested *nested nestedMint *destination ownerAccount ownerMint *wallet`;

export const TOKEN_IDLS: readonly Idl[] = [
  idlOf("Token", TOKEN_PROGRAM_ID, TOKEN),
  idlOf("Token-2022", TOKEN_2022_PROGRAM_ID, TOKEN),
  idlOf("Associated Token Account", ASSOCIATED_TOKEN_ID, ASSOCIATED),
];

function idlOf(name: string, address: string, lines: string): Idl {
  const instructions = lines.split("\n").map((line, tag) => {
    const [name = "", ...words] = line.trim().split(" ");
    const accounts = words.map((word) => ({
      name: word.replace("*", ""),
      isWritable: word[0] === "*",
    }));
    return { name, discriminator: Buffer.of(tag), accounts };
  });
  return { name, address, instructions, accounts: [], errors: [] };
}

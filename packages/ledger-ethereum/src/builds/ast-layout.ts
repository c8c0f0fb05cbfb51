/**
 * A contract's storage layout from solc's syntax tree. Hardhat does not ask solc for the layout,
 * and solc's own leaves out namespaced storage (ERC-7201).
 */
import { id, keccak256, toBeHex } from "ethers";
import type { StorageLayout, StorageType, Variable } from "./storage-layout.ts";

/** The fields that we use of any node. */
export interface AstNode {
  readonly id: number;
  readonly nodeType: string;
  readonly name?: string;
  readonly nodes?: readonly AstNode[];
  readonly members?: readonly AstNode[];
  readonly linearizedBaseContracts?: readonly number[];
  readonly storageLayout?: unknown;
  readonly documentation?: { readonly text?: string } | string | null;
  readonly constant?: boolean;
  readonly mutability?: string;
  readonly storageLocation?: string;
  readonly visibility?: string;
  readonly typeName?: AstNode;
  readonly keyType?: AstNode;
  readonly valueType?: AstNode;
  readonly baseType?: AstNode;
  readonly underlyingType?: AstNode;
  readonly referencedDeclaration?: number;
  readonly typeDescriptions?: { readonly typeString?: string };
}

/** Every top-level declaration and every member of a contract, by id. */
export function declarationsOf(units: readonly AstNode[]): Map<number, AstNode> {
  const within = (node: AstNode): AstNode[] => [node, ...(node.nodes ?? []).flatMap(within)];
  return new Map(units.flatMap(within).map((node) => [node.id, node]));
}

/** Undefined where the tree does not tell, as with `layout at`, whose base is an expression. */
export function layoutOf(
  contract: AstNode,
  declarations: ReadonlyMap<number, AstNode>,
): StorageLayout | undefined {
  if (contract.storageLayout) return undefined;
  const types: Record<string, StorageType> = {};
  const inPlace = (label: string, bytes: bigint | number): StorageType => ({
    encoding: "inplace",
    label,
    numberOfBytes: String(bytes),
  });
  const sizeOf = (type: string): bigint => BigInt(types[type]?.numberOfBytes ?? 32);

  function declare(node: AstNode | undefined): string {
    const label = node?.typeDescriptions?.typeString ?? "";
    const key = `${label} ${node?.referencedDeclaration ?? ""}`;
    if (node === undefined || key in types) return key;
    // A struct may hold a mapping to itself, which must find it declared.
    types[key] = inPlace(label, 32);
    types[key] = describe(node, label);
    return key;
  }

  function describe(node: AstNode, label: string): StorageType {
    const pointer = { label, numberOfBytes: "32" };
    if (node.nodeType === "Mapping") {
      const [key, value] = [declare(node.keyType), declare(node.valueType)];
      return { ...pointer, encoding: "mapping", key, value };
    }
    if (node.nodeType === "ArrayTypeName") {
      const base = declare(node.baseType);
      const length = /\[(\d+)\][^\]]*$/.exec(label)?.[1];
      if (length === undefined) return { ...pointer, encoding: "dynamic_array", base };
      const [count, each] = [BigInt(length), sizeOf(base)];
      const slots = each > 16n ? count * slotsFor(each) : (count - 1n) / (32n / each) + 1n;
      return { ...inPlace(label, 32n * slots), base };
    }
    if (node.nodeType === "FunctionTypeName")
      return inPlace(label, node.visibility === "external" ? 24 : 8);
    const declared = declarations.get(node.referencedDeclaration ?? -1);
    if (declared?.nodeType === "StructDefinition") {
      const { variables, slots } = place(declared.members ?? [], 0n);
      return { ...inPlace(label, 32n * slots), members: variables };
    }
    if (declared?.nodeType === "EnumDefinition") return inPlace(label, 1);
    if (declared?.underlyingType) return inPlace(label, sizeOf(declare(declared.underlyingType)));
    if (/^(string|bytes)\b/.test(label)) return { ...pointer, encoding: "bytes" };
    return inPlace(label, bytesOf(label));
  }

  /** Solidity's rule: in order, and in the same slot while a value fits. */
  function place(
    nodes: readonly AstNode[],
    start: bigint,
  ): { variables: Variable[]; slots: bigint } {
    let used = 0n;
    const variables = nodes.map(({ name = "", typeName }) => {
      const type = declare(typeName);
      if ((used % 32n) + sizeOf(type) > 32n) used = 32n * slotsFor(used);
      const slot = String(start + used / 32n);
      const offset = Number(used % 32n);
      used += sizeOf(type);
      return { label: name, slot, offset, type };
    });
    return { variables, slots: slotsFor(used) };
  }

  const members = (contract.linearizedBaseContracts ?? [])
    .toReversed()
    .flatMap((base) => declarations.get(base)?.nodes ?? []);
  // A library or a file can declare a namespace too. Its slots are hashes, so it never meets another.
  const structs = [...declarations.values()].filter(
    ({ nodeType }) => nodeType === "StructDefinition",
  );
  const roots = new Set<string>();
  const namespaced = [...members, ...structs].flatMap(({ documentation, members: fields = [] }) => {
    const text = typeof documentation === "string" ? documentation : documentation?.text;
    const name = /@custom:storage-location\s+erc7201:(\S+)/.exec(text ?? "")?.[1];
    if (name === undefined || roots.has(name)) return [];
    roots.add(name);
    return place(fields, namespaceRoot(name)).variables;
  });
  return { storage: [...place(members.filter(isStored), 0n).variables, ...namespaced], types };
}

function isStored({ nodeType, constant, mutability, storageLocation }: AstNode): boolean {
  return (
    nodeType === "VariableDeclaration" &&
    !constant &&
    mutability !== "immutable" &&
    storageLocation !== "transient"
  );
}

function bytesOf(label: string): number {
  if (label === "bool") return 1;
  const [, kind, size] = /^(u?int|u?fixed|bytes)(\d+)/.exec(label) ?? [];
  if (kind === undefined) return 20;
  return kind === "bytes" ? Number(size) : Number(size) / 8;
}

function slotsFor(bytes: bigint): bigint {
  return (bytes + 31n) / 32n;
}

function namespaceRoot(name: string): bigint {
  return BigInt(keccak256(toBeHex(BigInt(id(name)) - 1n, 32))) & ~0xffn;
}

/** Compiles a crate to a BPF object with an upstream Rust compiler, in place of platform-tools. */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { readManifest } from "./prebuilt.ts";
import { PACKAGE_DIR } from "./sources.ts";

const TARGET = "bpfel-sbpf";

export const WORKING_VERSIONS =
  "Use Debian's Rust 1.96 (rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web), or " +
  "rustup's 1.100 or later with the rust-src component. rustup's 1.95 and 1.96 crash in LLVM.";

const CODEGEN_FLAGS = [
  "-Zunstable-options",
  // Panics would otherwise carry the paths of their source files into the program.
  "-Zlocation-detail=none",
  // Linux's BPF has a 512-byte stack, needs aligned access and traps by a call to the kernel.
  "-Cllvm-args=-bpf-stack-size=4096",
  "-Ctarget-feature=+allows-misaligned-mem-access",
  "-Cllvm-args=-bpf-disable-trap-unreachable",
];

/** A Rust on PATH that has the source of `core`, which no one ships built for BPF. */
export class Toolchain {
  /** As `rustc --version` and its LLVM. Another version gives other bytes. */
  readonly version: string;
  /** Where everything that this version compiles is kept. */
  readonly workDir: string;
  readonly #binDir: string;
  readonly #coreSource: string;

  constructor() {
    [this.#binDir, this.#coreSource] = findRust();
    this.version = versionIn(this.#binDir);
    this.workDir = join(PACKAGE_DIR, "target", this.version.replace(/[^\w.]+/g, "-"));
  }

  /** The whole program, with its dependencies, as one relocatable ELF file at `objectFile`. */
  compile(crateDir: string, objectFile: string): void {
    const emit = ["--crate-type", "staticlib", "--", `--emit=obj=${objectFile}`];
    // Warnings are for `lint`: a weakened build has unused imports on purpose.
    this.#cargoForBpf("rustc", crateDir, [...emit, "-Awarnings"]);
  }

  lint(crateDir: string): void {
    this.#run("cargo-fmt", ["--check"], { cwd: crateDir, show: true });
    this.#cargoForBpf("clippy", crateDir, ["--", "-D", "warnings"]);
  }

  #cargoForBpf(command: "rustc" | "clippy", crateDir: string, rest: readonly string[]): void {
    const { sysroot, targetFile } = this.#prepareTarget();
    const options = ["--quiet", "--locked", "--release", "-Zjson-target-spec"];
    const env = {
      CARGO_TARGET_DIR: join(this.workDir, "cargo"),
      CARGO_ENCODED_RUSTFLAGS: [...CODEGEN_FLAGS, "--sysroot", sysroot].join("\x1f"),
    };
    const tool = command === "clippy" ? "cargo-clippy" : "cargo";
    this.#run(tool, [command, ...options, "--target", targetFile, ...rest], { cwd: crateDir, env });
  }

  /** Describes the target, and builds `core` for it unless that is done. */
  #prepareTarget(): { sysroot: string; targetFile: string } {
    const sysroot = join(this.workDir, "sysroot");
    const targetFile = join(sysroot, `${TARGET}.json`);
    const libDir = join(sysroot, "lib", "rustlib", TARGET, "lib");
    const stampFile = join(sysroot, "stamp");
    const print = ["-Zunstable-options", "--print=target-spec-json", "--target=bpfel-unknown-none"];
    const spec = JSON.stringify({
      ...JSON.parse(this.#run("rustc", print)),
      // Version 2 has the signed and unsigned comparisons that sBPF has, and nothing that it lacks.
      cpu: "v2",
      "obj-is-bitcode": false,
      // Lets LLVM turn the comparison of two addresses into four loads, not a call to `memcmp`.
      "no-builtins": false,
    });
    const stamp = [spec, ...CODEGEN_FLAGS].join("\n");
    if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) {
      return { sysroot, targetFile };
    }

    console.error("Compiling Rust's core library for BPF, once.");
    for (const stale of [sysroot, join(this.workDir, "cargo")]) {
      rmSync(stale, { recursive: true, force: true });
    }
    mkdirSync(libDir, { recursive: true });
    writeFileSync(targetFile, spec);
    // The compiler insists on this crate. Empty, it makes the link fail wherever one is needed.
    const builtins = join(sysroot, "compiler_builtins.rs");
    writeFileSync(builtins, "#![feature(compiler_builtins)]\n#![compiler_builtins]\n#![no_std]\n");
    for (const [name, source] of Object.entries({
      core: this.#coreSource,
      compiler_builtins: builtins,
    })) {
      this.#run("rustc", [
        ...[
          source,
          "--crate-name",
          name,
          "--crate-type=rlib",
          "--edition=2024",
          "--cap-lints=allow",
        ],
        ...[...CODEGEN_FLAGS, "--sysroot", sysroot, "--target", targetFile, "--out-dir", libDir],
        // Left as bitcode: BPF cannot express floats and much else of `core`, which LTO then drops.
        ...["-Clinker-plugin-lto", "-Copt-level=3", "-Ccodegen-units=1"],
        `--remap-path-prefix=${dirname(source)}=${name}`,
      ]);
    }
    writeFileSync(stampFile, stamp);
    return { sysroot, targetFile };
  }

  #run(tool: string, args: readonly string[], { cwd, env, show }: RunOptions = {}): string {
    return execFileSync(join(this.#binDir, tool), args, {
      cwd,
      encoding: "utf8",
      stdio: ["ignore", show ? "inherit" : "pipe", "inherit"],
      env: {
        ...process.env,
        ...env,
        // Cargo finds rustc, rustfmt and clippy's driver on PATH, and they must be of one version.
        PATH: `${this.#binDir}${delimiter}${process.env.PATH}`,
        // A stable compiler takes a custom target only with this.
        RUSTC_BOOTSTRAP: "1",
      },
    });
  }
}

interface RunOptions {
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly show?: boolean;
}

/** Prefers the compiler that built the committed programs, since another gives other bytes. */
function findRust(): [binDir: string, coreSource: string] {
  const found = (process.env.PATH?.split(delimiter) ?? []).flatMap((binDir): [string, string][] => {
    const { status, stdout } = spawnSync(join(binDir, "rustc"), ["--print=sysroot"]);
    const core = join(String(stdout).trim(), "lib/rustlib/src/rust/library/core/src/lib.rs");
    return status === 0 && existsSync(core) ? [[binDir, core]] : [];
  });
  const chosen =
    found.find(([binDir]) => versionIn(binDir) === readManifest().compiler) ?? found[0];
  if (chosen) return chosen;
  throw new Error(`No rustc on PATH has the source of its library. ${WORKING_VERSIONS}`);
}

function versionIn(binDir: string): string {
  const about = execFileSync(join(binDir, "rustc"), ["-vV"], { encoding: "utf8" });
  const field = (name: string): string => new RegExp(`^${name}: (.*)`, "m").exec(about)?.[1] ?? "";
  return `rustc ${field("release")}, LLVM ${field("LLVM version")}`;
}

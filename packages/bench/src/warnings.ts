/** @solana/spl-token warns on import that an optional native module is missing, which changes nothing. */
export function hideBindingsWarning(): void {
  const { warn } = console;
  console.warn = (...parts: unknown[]): void => {
    if (!String(parts[0]).startsWith("bigint: Failed to load bindings")) warn(...parts);
  };
}

export interface Splitter {
  /**
   * Where the first document in `bytes` lies, or undefined where more is needed. After an answer,
   * `bytes` starts at that document's end. After none, it has only grown.
   */
  next(bytes: Buffer, last: boolean): [start: number, end: number] | undefined;
  /** Whether the input may not end here. */
  readonly isCutShort?: boolean;
}

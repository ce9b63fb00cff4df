"use client";

import type { ReadOptions, Source } from "@evenhand/sheets";
import type { DecimalMark } from "@evenhand/sheets/numbers";
import { checkFileSize, SheetError } from "@evenhand/sheets/sheet-error";
import { useRef, useState } from "react";

export type Reading<Result> =
  | { state: "idle" | "busy" }
  | { state: "read"; result: Result }
  | { state: "refused"; message: string; settle?: (decimal: DecimalMark) => void };

const NOT_LOADED = "We couldn’t open that. Check your connection, and that the file is still there, then try again.";

/** Reads a file or pasted text on this device. `read` should import its reader, which is large, on demand. */
export function useReading<Result>(read: (source: Source, options: ReadOptions) => Promise<Result>) {
  const [reading, setReading] = useState<Reading<Result>>({ state: "idle" });
  const latest = useRef(0);

  async function start(input: File | string, decimal?: DecimalMark) {
    const turn = ++latest.current;
    const finish = (outcome: Reading<Result>) => turn === latest.current && setReading(outcome);
    setReading({ state: "busy" });
    try {
      if (typeof input !== "string") checkFileSize(input.size);
      const source = typeof input === "string" ? input : new Uint8Array(await input.arrayBuffer());
      finish({ state: "read", result: await read(source, { decimal }) });
    } catch (error) {
      const refusal = error instanceof SheetError ? error : undefined;
      const settle = refusal?.option === "decimal" ? (mark: DecimalMark) => void start(input, mark) : undefined;
      finish({ state: "refused", message: refusal?.message ?? NOT_LOADED, settle });
    }
  }

  return { reading, start, reset: () => setReading({ state: "idle" }) };
}

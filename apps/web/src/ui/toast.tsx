"use client";

import { useEffect, useState } from "react";

const SHOWN_MS = 5000;
let show: ((message: { text: string }) => void) | undefined;

/** A passing confirmation. What the user must act on belongs in a `Notice`. */
export function toast(text: string): void {
  show?.({ text });
}

export function Toaster() {
  const [message, setMessage] = useState<{ text: string }>();

  useEffect(() => {
    show = setMessage;
    if (!message) return;
    const timer = setTimeout(() => setMessage(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [message]);

  return (
    <div aria-live="polite" className="pointer-events-none fixed inset-x-4 top-3 z-50 flex justify-center print:hidden">
      {message && (
        <p className="animate-rise rounded-xl bg-ink px-4 py-2.5 text-sm font-medium text-paper shadow-float">
          {message.text}
        </p>
      )}
    </div>
  );
}

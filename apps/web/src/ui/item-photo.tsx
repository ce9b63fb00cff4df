"use client";

import { useState } from "react";
import { Dialog } from "./dialog";

/** A thumbnail that opens the whole photo. Renders nothing for an item that has none. */
export function ItemPhoto({ photoId, name, tabIndex }: { photoId: string | null; name: string; tabIndex?: number }) {
  const [open, setOpen] = useState(false);
  if (!photoId) return null;
  const address = `/api/photos/${photoId}`;
  return (
    <>
      <button
        type="button"
        tabIndex={tabIndex}
        onClick={() => setOpen(true)}
        className="size-11 shrink-0 overflow-hidden rounded-lg border bg-sunken"
      >
        <img src={`${address}/thumbnail`} alt={`Enlarge ${name}`} loading="lazy" className="size-full object-cover" />
      </button>
      {open && (
        <Dialog wide title={name} onClose={() => setOpen(false)}>
          <img src={address} alt={name} className="mx-auto max-h-[70dvh] rounded-xl object-contain" />
        </Dialog>
      )}
    </>
  );
}

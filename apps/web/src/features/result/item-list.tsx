import { formatAmount } from "@evenhand/certificate/figures";
import type { Entry } from "@evenhand/report/listing";
import clsx from "clsx";
import { useState } from "react";
import { Badge } from "@/ui/badge";
import { Button } from "@/ui/button";
import { ItemPhoto } from "@/ui/item-photo";

/** What the division knows of an item and the certificate does not, by the item's name. */
export type ItemDetails = ReadonlyMap<string, { note: string; photoId: string | null }>;

interface Props {
  entries: readonly Entry[];
  /** Whose they are, to tell one "Show all" from another. */
  owner: string;
  details?: ItemDetails;
  /** Roomy, with notes. */
  large?: boolean;
}

/** A long list is folded on screen, and always whole on paper. */
export function ItemList({ entries, owner, details, large }: Props) {
  const [unfolded, setUnfolded] = useState(false);
  const firstShown = large ? 12 : 6;
  const long = entries.length > firstShown + 2;
  return (
    <>
      <ul className={clsx("gap-x-8", (!large || long) && "grid sm:grid-cols-2 print:grid-cols-2")}>
        {entries.map(({ name, portion, agreed }, position) => {
          const { note, photoId = null } = details?.get(name) ?? {};
          return (
            <li
              key={position}
              className={clsx(
                "min-w-0 items-center gap-3 print:flex",
                large ? "border-t border-brand/15 py-2.5" : "py-1",
                long && !unfolded && position >= firstShown ? "hidden" : "flex",
              )}
            >
              <ItemPhoto photoId={photoId} name={name} />
              <div className="min-w-0">
                <p className={large && !long ? "text-lg" : "text-[0.9375rem]"}>
                  <bdi className={clsx(large && "font-medium")}>{name}</bdi>
                  {portion && <span className="whitespace-nowrap text-muted"> · {portion}</span>}{" "}
                  {agreed && <Badge className="align-middle">Agreed in advance</Badge>}
                </p>
                {large && note && <p className="text-sm whitespace-pre-line text-muted">{note}</p>}
              </div>
            </li>
          );
        })}
      </ul>
      {long && (
        <Button
          variant="secondary"
          size="sm"
          className="mt-2"
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
        >
          {unfolded ? "Show fewer" : `Show all ${formatAmount(entries.length, 0)}`}
          <span className="sr-only">: {owner}</span>
        </Button>
      )}
    </>
  );
}

const RIGHT_TO_LEFT = String.raw`[\p{Script=Hebrew}\p{Script=Arabic}]`;
const SPACE_IN_RIGHT_TO_LEFT = new RegExp(`(?<=${RIGHT_TO_LEFT}\\p{M}*) (?=${RIGHT_TO_LEFT})`, "gu");
const UNSEEN = /[\p{Control}\p{Bidi_Control}]/u;

/** Text as the font can show it. A character that it lacks is spelled out, as [U+4E2D], never dropped. */
export function printable(text: string, hasGlyph: (codePoint: number) => boolean): { text: string; spelled: boolean } {
  let spelled = false;
  const shown = text
    .normalize("NFC")
    .replace(/\s+/g, " ")
    .replace(/[^ -~]/gu, (character) => {
      const codePoint = character.codePointAt(0) as number;
      if (hasGlyph(codePoint) && !UNSEEN.test(character)) return character;
      spelled = true;
      return `[U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}]`;
    });
  // PDFKit shapes each word alone and sets words from left to right. Joined, they are shaped as one run.
  return { text: shown.replace(SPACE_IN_RIGHT_TO_LEFT, "\u00a0"), spelled };
}

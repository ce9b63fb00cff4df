/**
 * Where the style sheet was slow, the fonts leave the line to the scripts, and arrive while those start.
 * It runs inline, so it may use nothing outside itself.
 */
export function holdFonts() {
  const isSlow = performance
    .getEntriesByType("resource")
    .some(({ name, duration }) => name.endsWith(".css") && duration > 250);
  if (!isSlow) return;
  const later = document.head.appendChild(document.createElement("style"));
  later.textContent = ":root{--font-sans:system-ui,sans-serif!important;--font-serif:ui-serif,Georgia,serif!important}";
  addEventListener("load", () => later.remove());
}

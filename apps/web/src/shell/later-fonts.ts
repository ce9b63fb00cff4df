/**
 * On a first visit the fonts would share a slow line with the scripts. They wait, and arrive while the scripts start.
 * It runs inline, so it may use nothing outside itself.
 */
export function holdFonts() {
  const loaded = performance.getEntriesByType("resource") as PerformanceResourceTiming[];
  const isFirstVisit = loaded.some(({ name, transferSize }) => name.endsWith(".css") && transferSize > 0);
  if (!isFirstVisit) return;
  const later = document.head.appendChild(document.createElement("style"));
  later.textContent = ":root{--font-sans:system-ui,sans-serif!important;--font-serif:ui-serif,Georgia,serif!important}";
  addEventListener("load", () => later.remove());
}

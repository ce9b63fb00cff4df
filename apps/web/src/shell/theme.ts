/** A cookie, so that the server renders the chosen theme and nothing flashes. */
export const THEME_COOKIE = "evenhand-theme";

/** Undefined follows the device. */
export function parseTheme(text: string | undefined): "light" | "dark" | undefined {
  return text === "light" || text === "dark" ? text : undefined;
}

import { SiteStatus } from "@/shell/site-status";
import "../../.fonts/fonts.css";
import "./globals.css";
import { currentDirection, currentLanguage, t } from "@evenhand/language";
import type { Metadata } from "next";
import { cookies, headers } from "next/headers";
import type { ReactNode } from "react";
import { callEarly } from "@/api/early-calls";
import { LOGIN_MARK } from "@/api/login-names";
import { ApiProvider } from "@/api/provider";
import { BrowserNotice } from "@/shell/browser-notice";
import { holdEarlyInput } from "@/shell/early-input";
import { Footer } from "@/shell/footer";
import { Header } from "@/shell/header";
import { holdFonts } from "@/shell/later-fonts";
import { nonceIn } from "@/shell/nonce";
import { PageMessages } from "@/shell/page-messages";
import { ReplayEarlyInput } from "@/shell/replay-early-input";
import { parseTheme, THEME_COOKIE } from "@/shell/theme";
import { Toaster } from "@/ui/toast";

export const generateMetadata = (): Metadata => ({
  title: { default: t("Evenhand: divide things fairly"), template: "%s · Evenhand" },
  description: t(
    "Divide an inheritance, a household or a club's things fairly, with private values and a result you can check.",
  ),
});

const FIRST_SCRIPT = [
  `(${holdEarlyInput})()`,
  `(${callEarly})("${LOGIN_MARK}")`,
  `(${holdFonts})()`,
  // The first use of Intl loads its data, which is best done while the other scripts are on their way.
  "setTimeout(()=>(1).toLocaleString())",
].join(";");

// The server keeps what this renders, by route, language and theme: see server/pages/shells.ts.
export default async function RootLayout({ children }: { children: ReactNode }) {
  const theme = parseTheme((await cookies()).get(THEME_COOKIE)?.value);
  const nonce = nonceIn((await headers()).get("content-security-policy"));
  return (
    <html lang={currentLanguage()} dir={currentDirection()} data-theme={theme}>
      <body className="flex min-h-dvh flex-col print:block">
        {/* Browsers blank the nonce once they have read it. */}
        <script nonce={nonce} suppressHydrationWarning>
          {FIRST_SCRIPT}
        </script>
        <a
          href="#main"
          className="fixed start-2 top-2 z-50 rounded-lg bg-brand px-4 py-2.5 font-medium text-on-brand not-focus:sr-only print:hidden"
        >
          {t("Skip to content")}
        </a>
        <BrowserNotice />
        <PageMessages>
          <ApiProvider>
            <Header />
            <main id="main" tabIndex={-1} className="flex-1">
              <SiteStatus />
              {children}
            </main>
          </ApiProvider>
          <Footer />
          <Toaster />
          <ReplayEarlyInput />
        </PageMessages>
      </body>
    </html>
  );
}

import { safeNext } from "@/features/account/next-page";
import { SignUp } from "@/features/account/sign-up";

export const metadata = { title: "Create your account" };

export default async function SignUpPage({ searchParams }: { searchParams: Promise<{ next?: string | string[] }> }) {
  return <SignUp next={safeNext((await searchParams).next)} />;
}

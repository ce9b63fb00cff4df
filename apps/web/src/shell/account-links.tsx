"use client";

import { UserRound } from "lucide-react";
import { useMe } from "@/api/use-me";
import { NavLink } from "./nav-link";

export function AccountLinks() {
  const { data, isPending } = useMe();
  if (isPending) return null;
  if (!data?.user) return <NavLink href="/sign-in">Sign in</NavLink>;
  return (
    <>
      <NavLink href="/divisions">My divisions</NavLink>
      <NavLink href="/account">
        <UserRound className="size-[1.125rem] sm:hidden" />
        <span className="max-sm:sr-only">Account</span>
      </NavLink>
    </>
  );
}

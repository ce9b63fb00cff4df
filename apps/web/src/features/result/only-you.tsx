import { Lock } from "lucide-react";
import { Badge } from "@/ui/badge";

export function OnlyYou() {
  return (
    <Badge>
      <Lock />
      Private to you
    </Badge>
  );
}

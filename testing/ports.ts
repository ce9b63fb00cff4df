export { freePort } from "@evenhand/db/free-port";

import { withEarlyAnswers } from "./early-calls";
import { asOwner } from "./page-login";
import { patient } from "./patient-fetch";
import { timely } from "./timely-fetch";

/** For all of a page's requests to the API. */
export const apiFetch = asOwner(patient(timely(withEarlyAnswers((address, init) => fetch(address, init)))));

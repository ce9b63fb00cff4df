"use client";

import { Answering } from "@/features/values/answering";
import { Answer } from "@/kinds/goods/answer";
import { goods } from "@/kinds/goods/pages";
import { DivisionPage, loadAnswering } from "./division-page";

// Named here, they come with the page, and not only after it has learnt what is being divided.
Object.freeze([Answering, Answer]);
if (typeof document !== "undefined") void loadAnswering(goods);

/** The division's page, for somebody who comes to answer. */
export const AnswerPage: typeof DivisionPage = (props) => <DivisionPage {...props} />;

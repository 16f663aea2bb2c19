// The search box of the manual's pages.
import MiniSearch from "minisearch";
import type { HelpSection } from "./section";

const MOST_RESULTS = 20;
/** These pages touch every topic, and say of none how it is done. */
const BACKGROUND = /^(upgrading|validation|architecture|performance)\./;
const EXCERPT = { before: 60, length: 200 };

const box = document.querySelector("input") as HTMLInputElement;
const found = document.getElementById("found") as HTMLElement;
const article = document.querySelector("article") as HTMLElement;

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

async function loadIndex(): Promise<MiniSearch<HelpSection>> {
  await new Promise((onload, onerror) =>
    document.head.append(Object.assign(element("script"), { src: "sections.js", onload, onerror })),
  );
  const index = new MiniSearch<HelpSection>({
    idField: "href",
    fields: ["title", "page", "text"],
    storeFields: ["title", "page", "text"],
    searchOptions: {
      boost: { title: 6, page: 2 },
      boostDocument: (href: string) => (BACKGROUND.test(href) ? 0.3 : 1),
      // Only the word that is still being typed may be the start of a longer one.
      prefix: (_, i, terms) => i === terms.length - 1,
      fuzzy: 0.15,
    },
  });
  const { helpSections } = window as unknown as { helpSections: HelpSection[] };
  for (const section of helpSections) if (!index.has(section.href)) index.add(section);
  return index;
}

function excerpt(text: string, terms: readonly string[]): string {
  const at = text.toLowerCase().indexOf(terms[0]);
  const start = at > EXCERPT.before ? text.indexOf(" ", at - EXCERPT.before) + 1 : 0;
  const end = start + EXCERPT.length;
  return `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
}

let index: Promise<MiniSearch<HelpSection>> | undefined;

async function search(): Promise<void> {
  const loaded = await (index ??= loadIndex());
  const query = box.value.trim();
  const withAll = loaded.search(query, { combineWith: "AND" });
  const results = (withAll.length > 0 ? withAll : loaded.search(query)).slice(0, MOST_RESULTS);
  const items = results.map(({ id, page, title, text, terms }) =>
    element(
      "li",
      Object.assign(element("a", page === title ? title : `${page} › ${title}`), { href: id }),
      element("p", excerpt(text, terms)),
    ),
  );
  const outcome =
    withAll.length > 0 ? "Found" : results.length > 0 ? "Only some of the words were found" : "Nothing was found";
  const heading = `${outcome} for “${query}”`;
  found.replaceChildren(element("h1", heading), element("ol", ...items));
  [found.hidden, article.hidden] = [query === "", query !== ""];
  if (query !== "") scrollTo(0, 0);
}

box.addEventListener("input", () => void search());
box.form?.addEventListener("submit", (event) => {
  event.preventDefault();
  void search().then(() => found.querySelector("a")?.focus());
});
// A link within the open page loads nothing, so the page must be shown again first.
document.addEventListener("click", ({ target }) => {
  if ((target as Element).closest("a")) [box.value, found.hidden, article.hidden] = ["", true, false];
});

// The manual as pages of the site. All its links are relative and it needs no other host, so it also works from a folder.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { Marked, type Token, type Tokens } from "marked";
import type { HelpSection } from "../taskpane/help/section";

const DOCS = join(__dirname, "..", "docs");
const STYLE = join(__dirname, "..", "taskpane", "help", "help.css");
/** Its headings and links are the navigation of every page. */
const HOME = "index.md";

/** As GitHub makes anchors, so that one link serves both. */
export function slug(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, "")
    .replaceAll(" ", "-");
}

const asHtml = (name: string): string => name.replace(/\.md(?=#|$)/, ".html");
const isHeading = (token: Token): token is Tokens.Heading => token.type === "heading";

const marked = new Marked({
  renderer: {
    heading({ tokens, depth, text }): string {
      return `<h${depth} id="${slug(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    image({ href, text }): string {
      return `<a href="${href}"><img src="${href}" alt="${text.replaceAll('"', "&quot;")}"></a>`;
    },
  },
});

function lex(markdown: string): Token[] {
  const tokens = marked.lexer(markdown);
  marked.walkTokens(tokens, (token) => void (token.type === "link" && (token.href = asHtml(token.href))));
  return tokens;
}

function plainText(tokens: Token[]): string {
  const words: string[] = [];
  marked.walkTokens(tokens, (token) => {
    if (["text", "codespan", "code"].includes(token.type) && !(token as Tokens.Text).tokens)
      words.push((token as Tokens.Text).text);
  });
  return words
    .join(" ")
    .replace(/\s+/g, " ")
    .replace(/ (?=[.,;:)])/g, "");
}

function sectionsOf(file: string, tokens: Token[]): HelpSection[] {
  const starts = tokens.flatMap((token, i) => (isHeading(token) ? [i] : []));
  const page = (tokens[starts[0]] as Tokens.Heading).text;
  return starts.map((start, k) => {
    const { text: title } = tokens[start] as Tokens.Heading;
    const text = plainText(tokens.slice(start + 1, starts[k + 1]));
    return { href: k === 0 ? file : `${file}#${slug(title)}`, page, title, text };
  });
}

/** Under each heading of the home page, the pages that its tables start their rows with. The open one lists its own headings. */
function navigation(home: Token[], file: string, own: Token[]): string {
  const headings = own.filter(isHeading).filter(({ depth }) => depth === 2);
  const within = headings.map(({ text }) => `<li><a href="#${slug(text)}">${marked.parseInline(text)}</a></li>`);
  const item = ({ href, text }: Tokens.Link): string =>
    href === file
      ? `<li><a href="${href}" aria-current="page">${text}</a>${within.length > 0 ? `<ul>${within.join("")}</ul>` : ""}</li>`
      : `<li><a href="${href}">${text}</a></li>`;
  return home
    .map((token) => {
      if (isHeading(token) && token.depth === 2) return `<p>${token.text}</p>`;
      if (token.type !== "table") return "";
      const links = (token as Tokens.Table).rows.flatMap(([first]) =>
        first.tokens.filter(({ type }) => type === "link"),
      );
      return `<ul>${(links as Tokens.Link[]).map(item).join("")}</ul>`;
    })
    .join("");
}

function page(home: Token[], file: string, tokens: Token[]): string {
  const title = tokens.find(isHeading)?.text;
  // A wide table scrolls by itself, which the keyboard must be able to do too.
  const body = marked
    .parser(tokens)
    .replaceAll("<table>", '<div class="table" tabindex="0"><table>')
    .replaceAll("</table>", "</table></div>")
    .replaceAll("<pre>", '<pre tabindex="0">');
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark"><title>${title}</title><link rel="icon" href="../assets/icon.svg">
<link rel="stylesheet" href="help.css"><script src="search.js" defer></script></head>
<body><header><a href="index.html">Crossfloat manual</a><a class="contents" href="#contents">Contents</a>
<form role="search"><input type="search" aria-label="Search the manual" placeholder="Search" autocomplete="off"></form></header>
<main><section id="found" aria-label="Search results" hidden></section><article>${body}</article></main>
<nav id="contents" aria-label="Contents">${navigation(home, file, tokens)}</nav></body></html>`;
}

/** The files of the site's help folder, by name, but for the script that searches. */
export function helpPages(): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>([["help.css", readFileSync(STYLE)]]);
  const home = lex(readFileSync(join(DOCS, HOME), "utf8"));
  const sections: HelpSection[] = [];
  for (const name of readdirSync(DOCS, { recursive: true, encoding: "utf8" }).sort()) {
    if (statSync(join(DOCS, name)).isDirectory()) continue;
    const [file, content] = [asHtml(name.replaceAll(sep, "/")), readFileSync(join(DOCS, name))];
    const tokens = name.endsWith(".md") && lex(content.toString());
    files.set(file, tokens ? page(home, file, tokens) : content);
    if (tokens) sections.push(...sectionsOf(file, tokens));
  }
  // A script, since a page that was opened from a folder may not fetch.
  return files.set("sections.js", `window.helpSections = ${JSON.stringify(sections)};`);
}

/** What the manual's search finds: the text under one heading. */
export interface HelpSection {
  href: string;
  /** The titles of its page and of itself. */
  page: string;
  title: string;
  text: string;
}

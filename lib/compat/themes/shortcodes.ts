/** Other themes' shortcodes, each as a spelling of one of ours. */
import { BUILT_INS } from "../../../components/shortcodes/built_ins.ts";
import { Band, Gallery } from "../../../components/shortcodes/cards.tsx";
import { KaTeX } from "../../../components/shortcodes/code.tsx";
import { Gist, Instagram, Post } from "../../../components/shortcodes/embeds.tsx";
import { Cover, Headline, HeroBadge, Lead } from "../../../components/shortcodes/landing.tsx";
import { BundleFigure } from "../../../components/shortcodes/media.tsx";
import type { Signature } from "../../../components/shortcodes/signature.ts";
import { TabPane } from "../../../components/shortcodes/tabs.tsx";
import { FileTree, FileTreeEntry } from "../../../components/shortcodes/tree.tsx";
import { Link, RawHTML } from "../../../components/shortcodes/values.tsx";

const { badge, button, card, cards, children, details, figure, hero, include, notice, vimeo } = BUILT_INS;
const NOTHING = { component: () => null, hasText: true };
const RAW_HTML = { component: RawHTML, isVerbatim: true, hasText: true, isPlain: true };
const POST: Signature = {
  component: Post,
  place: "block",
  params: "user id",
  positions: "id",
  isPlain: true,
};
const INSTAGRAM = { ...POST, component: Instagram, params: "id", switches: "hidecaption" };
const ENTRIES = "filetree/folder filetree/file";

export const SPELLINGS: Readonly<Record<string, Signature>> = {
  // Hugo
  comment: { ...NOTHING, isVerbatim: true, isPaired: true },
  gist: { component: Gist, place: "block", params: "user id file", positions: "user id file", isPlain: true },
  instagram: INSTAGRAM,
  instagram_simple: INSTAGRAM,
  tweet: POST,
  twitter: POST,
  twitter_simple: POST,
  vimeo_simple: vimeo,
  x: POST,
  x_simple: POST,

  // Docsy, whose `alert` is also Blowfish's, Congo's and Lotus Docs'
  alert: {
    ...notice,
    params: `${notice.params} text`,
    positions: "icon",
    aliases: { color: "style", context: "style", cardcolor: "color" },
    defaults: { style: "primary" },
    looks: "iconcolor textcolor",
  },
  "blocks/cover": { ...hero, component: Cover, looks: "color height image_anchor logo_anchor" },
  "blocks/feature": {
    ...card,
    aliases: { url: "href", url_text: "linktext" },
    defaults: { icon: "lightbulb" },
  },
  "blocks/lead": { component: Lead, place: "block", looks: "color height", hasText: true },
  "blocks/link-down": { ...NOTHING, looks: "id color" },
  "blocks/section": {
    component: Band,
    place: "block",
    role: "layout",
    params: "type",
    looks: "color height",
    hasText: true,
  },
  cardpane: cards,
  imgproc: {
    component: BundleFigure,
    place: "block",
    params: "name command options",
    positions: "name command options",
    hasText: true,
    isPlain: true,
  },
  pageinfo: { ...notice, aliases: { color: "style" }, defaults: { style: "primary", title: " " } },
  readfile: { ...include, params: "file code lang", positions: "file", looks: "draft" },
  tabpane: {
    component: TabPane,
    place: "block",
    isPaired: true,
    params: "text lang langequalsheader highlight persist persistlang",
    looks: "right",
    hasText: true,
    members: "tab",
  },

  // Hextra
  callout: {
    ...notice,
    aliases: { type: "style", context: "style", emoji: "icon" },
    defaults: { style: "primary" },
  },
  "filetree/container": {
    component: FileTree,
    place: "block",
    isPaired: true,
    hasText: true,
    members: ENTRIES,
  },
  "filetree/file": { component: FileTreeEntry, place: "block", params: "name" },
  "filetree/folder": {
    component: FileTreeEntry,
    place: "block",
    params: "name state",
    defaults: { state: "open" },
    hasText: true,
    members: ENTRIES,
  },
  "hextra/feature-card": { ...card, looks: "style imageclass" },
  "hextra/feature-grid": { ...cards, isPaired: false, looks: "style" },
  "hextra/hero-badge": {
    ...badge,
    component: HeroBadge,
    defaults: { style: "primary" },
    looks: "style class",
  },
  "hextra/hero-button": {
    ...button,
    aliases: { link: "href" },
    defaults: { style: "primary" },
    looks: "style",
  },
  "hextra/hero-container": {
    ...hero,
    aliases: { imagetitle: "imagealt" },
    defaults: { title: " ", subtitle: " " },
    looks: "style cols imagecard imageclass imagestyle imagewidth imageheight",
  },
  "hextra/hero-headline": {
    component: Headline,
    place: "block",
    defaults: { heading: "h1" },
    looks: "style",
    hasText: true,
  },
  "hextra/hero-section": {
    component: Headline,
    place: "block",
    params: "heading",
    looks: "style",
    hasText: true,
  },
  "hextra/hero-subtitle": { component: Lead, place: "block", looks: "style", hasText: true },

  // Book and Geekdoc
  hint: { ...notice, aliases: { type: "style" }, looks: "class" },
  html: RAW_HTML,
  katex: {
    component: KaTeX,
    isVerbatim: true,
    params: "display",
    switches: "display",
    looks: "class",
    hasText: true,
  },
  section: { ...children, switches: "summary" },
  "toc-tree": { ...children, aliases: { sortby: "sort" }, defaults: { depth: "6" } },

  // Blowfish and Congo
  gallery: { component: Gallery, place: "block", params: "class", hasText: true },
  lead: { component: Lead, place: "block", isPaired: true, hasText: true },

  // LoveIt and DoIt
  admonition: {
    ...notice,
    positions: "style title expanded",
    aliases: { type: "style", open: "expanded" },
    defaults: { style: "note" },
  },
  image: {
    ...figure,
    positions: "src alt caption",
    aliases: { ...figure.aliases, src_l: "link" },
    looks: "linked src_s optimise cacheremote",
  },
  link: {
    component: Link,
    place: "inline",
    params: "href content title class rel",
    positions: "href content title",
    hasText: true,
    isPlain: true,
  },
  raw: RAW_HTML,

  // PaperMod
  collapse: { ...details, aliases: { openbydefault: "open" } },
  rawhtml: RAW_HTML,
};

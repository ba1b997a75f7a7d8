/** The built-in shortcodes, with the names that other themes give to their parameters. */
import { Details, Expand, Notice } from "./boxes.tsx";
import { Card, Cards } from "./cards.tsx";
import { Highlight, MathText, Mermaid } from "./code.tsx";
import { Badge, Button, Icon } from "./labels.tsx";
import { Columns, Hero, Steps } from "./landing.tsx";
import { Attachments, Children, Resources } from "./lists.tsx";
import { Figure, Vimeo, YouTube } from "./media.tsx";
import type { Signature } from "./signature.ts";
import { Tab, Tabs } from "./tabs.tsx";
import { TreeView } from "./tree.tsx";
import { Include, Param, Ref, Relref, SiteParam } from "./values.tsx";

const STYLE = "style color title icon";
const FILES = `${STYLE} pattern sort expanded`;
const VIDEO = "id class title loading allowfullscreen";
const REFERENCE = { params: "path outputformat lang", positions: "path outputformat" };

export const BUILT_INS = {
  attachments: { component: Attachments, place: "block", params: FILES },
  badge: {
    component: Badge,
    place: "inline",
    params: `${STYLE} text href`,
    positions: "text",
    aliases: { content: "text", link: "href", type: "color" },
    looks: "class border",
    hasText: true,
  },
  button: {
    component: Button,
    place: "inline",
    params: `${STYLE} text href relref target rel download type iconposition class`,
    aliases: { "icon-position": "iconposition", pageref: "relref" },
    looks: "size",
    hasText: true,
  },
  card: {
    component: Card,
    place: "block",
    params:
      "title subtitle href linktext image imagealt icon tag tagcolor tagicon header footer class code lang highlight",
    positions: "title",
    hasOwnPositions: true,
    aliases: { link: "href", alt: "imagealt", tagtype: "tagcolor" },
    looks: "imagestyle method options tagborder",
    hasText: true,
  },
  cards: { component: Cards, place: "block", isPaired: true, params: "cols class", hasText: true },
  children: {
    component: Children,
    place: "block",
    params: "depth sort description showhidden style containerstyle type",
  },
  columns: {
    component: Columns,
    place: "block",
    isPaired: true,
    role: "layout",
    params: "ratio class",
    looks: "size",
    hasText: true,
  },
  details: {
    component: Details,
    place: "block",
    isPaired: true,
    params: "summary title open closed name class",
    positions: "summary",
    switches: "open",
    hasText: true,
  },
  expand: {
    component: Expand,
    place: "block",
    isPaired: true,
    params: "title expanded",
    positions: "title expanded",
    aliases: { open: "expanded" },
    hasText: true,
  },
  figure: {
    component: Figure,
    place: "block",
    params: "src alt title caption attr attrlink link target rel width height loading class align",
    positions: "src",
    aliases: { href: "link" },
    looks: "default nozoom figureclass",
  },
  hero: {
    component: Hero,
    place: "block",
    params: "title subtitle image imagealt imagelink background byline style color class",
    positions: "title",
    hasOwnPositions: true,
    hasText: true,
  },
  highlight: {
    component: Highlight,
    place: "block",
    isVerbatim: true,
    isPaired: true,
    params: "type options title wrap linenos linenostart hl_lines hl_inline",
    positions: "type options",
    looks: "style noclasses tabwidth anchorlinenos lineanchors linenumbersintable guesssyntax wrapperclass",
    hasText: true,
  },
  icon: {
    component: Icon,
    place: "inline",
    params: "icon style color",
    positions: "icon style",
    aliases: { name: "icon" },
    looks: "attributes",
  },
  include: {
    component: Include,
    role: "include",
    params: "file hidefirstheading language options type",
    positions: "file hidefirstheading",
    hasText: true,
  },
  math: { component: MathText, isVerbatim: true, isPaired: true, params: "align", hasText: true },
  mermaid: {
    component: Mermaid,
    place: "block",
    isVerbatim: true,
    isPaired: true,
    params: "align zoom",
    looks: "class",
    hasText: true,
  },
  notice: {
    component: Notice,
    place: "block",
    isPaired: true,
    params: `${STYLE} expanded groupid`,
    positions: "style title icon",
    hasText: true,
  },
  param: { component: Param, place: "inline", params: "name", positions: "name" },
  ref: { component: Ref, place: "inline", ...REFERENCE },
  relref: { component: Relref, place: "inline", ...REFERENCE },
  resources: { component: Resources, place: "block", params: FILES },
  siteparam: { component: SiteParam, place: "inline", params: "name", positions: "name" },
  steps: { component: Steps, place: "block", isPaired: true, role: "layout", params: "class", hasText: true },
  tab: {
    component: Tab,
    place: "block",
    isPaired: true,
    params: `${STYLE} name selected disabled text lang highlight`,
    positions: "name",
    aliases: { header: "name", label: "name", tabname: "name" },
    looks: "right markdown md",
    hasText: true,
  },
  tabs: {
    component: Tabs,
    place: "block",
    isPaired: true,
    params: `${STYLE} groupid items selected`,
    positions: "groupid",
    aliases: { group: "groupid", defaultindex: "selected", defaulttab: "selected" },
    looks: "tabtotal tabrightalign",
    hasText: true,
    members: "tab",
  },
  tree: { component: TreeView, place: "block", isVerbatim: true, isPaired: true, hasText: true },
  vimeo: { component: Vimeo, place: "block", params: VIDEO, positions: "id class" },
  youtube: {
    component: YouTube,
    place: "block",
    params: `${VIDEO} start end autoplay controls loop mute`,
    positions: "id class",
  },
} satisfies Record<string, Signature>;

/** The built-in shortcodes, with the names that other themes give to their parameters. */
import { OpenAPI } from "../../lib/plugins/openapi/reference.tsx";
import { QR } from "../../lib/plugins/qr/shortcode.tsx";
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
  attachments: { component: Attachments, params: FILES },
  badge: {
    component: Badge,
    params: `${STYLE} text href`,
    positions: "text",
    aliases: { content: "text", link: "href", type: "color" },
    looks: "class border",
    hasText: true,
  },
  button: {
    component: Button,
    params: `${STYLE} text href relref target rel download type iconposition class`,
    aliases: { "icon-position": "iconposition", pageref: "relref" },
    looks: "size",
    hasText: true,
  },
  card: {
    component: Card,
    params:
      "title subtitle href linktext image imagealt icon tag tagcolor tagicon header footer class code lang highlight",
    positions: "title",
    hasOwnPositions: true,
    aliases: { link: "href", alt: "imagealt", tagtype: "tagcolor" },
    looks: "imagestyle method options tagborder",
    hasText: true,
  },
  cards: { component: Cards, params: "cols class", hasText: true },
  children: { component: Children, params: "depth sort description showhidden style containerstyle type" },
  columns: { component: Columns, params: "ratio class", looks: "size", hasText: true },
  details: {
    component: Details,
    params: "summary title open closed name class",
    positions: "summary",
    switches: "open",
    hasText: true,
  },
  expand: {
    component: Expand,
    params: "title expanded",
    positions: "title expanded",
    aliases: { open: "expanded" },
    hasText: true,
  },
  figure: {
    component: Figure,
    params: "src alt title caption attr attrlink link target rel width height loading class align",
    positions: "src",
    aliases: { href: "link" },
    looks: "default nozoom figureclass",
  },
  hero: {
    component: Hero,
    params: "title subtitle image imagealt imagelink background byline style color class",
    positions: "title",
    hasOwnPositions: true,
    hasText: true,
  },
  highlight: {
    component: Highlight,
    params: "type options title wrap linenos linenostart hl_lines hl_inline",
    positions: "type options",
    looks: "style noclasses tabwidth anchorlinenos lineanchors linenumbersintable guesssyntax wrapperclass",
    hasText: true,
  },
  icon: {
    component: Icon,
    params: "icon style color",
    positions: "icon style",
    aliases: { name: "icon" },
    looks: "attributes",
  },
  include: {
    component: Include,
    params: "file hidefirstheading language options type",
    positions: "file hidefirstheading",
    hasText: true,
  },
  math: { component: MathText, params: "align", hasText: true },
  mermaid: { component: Mermaid, params: "align zoom", looks: "class", hasText: true },
  notice: {
    component: Notice,
    params: `${STYLE} expanded groupid`,
    positions: "style title icon",
    hasText: true,
  },
  openapi: { component: OpenAPI, params: "src", positions: "src" },
  param: { component: Param, params: "name", positions: "name" },
  qr: {
    component: QR,
    params: "text level scale alt title id class",
    looks: "targetdir loading",
    hasText: true,
    isPlain: true,
  },
  ref: { component: Ref, ...REFERENCE },
  relref: { component: Relref, ...REFERENCE },
  resources: { component: Resources, params: FILES },
  siteparam: { component: SiteParam, params: "name", positions: "name" },
  steps: { component: Steps, params: "class", hasText: true },
  tab: {
    component: Tab,
    params: `${STYLE} name selected disabled text lang highlight`,
    positions: "name",
    aliases: { header: "name", label: "name", tabname: "name" },
    looks: "right markdown md",
    hasText: true,
  },
  tabs: {
    component: Tabs,
    params: `${STYLE} groupid items selected`,
    positions: "groupid",
    aliases: { group: "groupid", defaultindex: "selected", defaulttab: "selected" },
    looks: "tabtotal tabrightalign",
    hasText: true,
    members: "tab",
  },
  tree: { component: TreeView, hasText: true },
  vimeo: { component: Vimeo, params: VIDEO, positions: "id class" },
  youtube: {
    component: YouTube,
    params: `${VIDEO} start end autoplay controls loop mute`,
    positions: "id class",
  },
} satisfies Record<string, Signature>;

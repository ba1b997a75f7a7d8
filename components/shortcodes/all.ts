import type { FunctionComponent } from "../../lib/preact.ts";
import type { ShortcodeProps } from "../kit.ts";
import { Card, Cards, Details, Expand, Notice, Tab, Tabs } from "./boxes.tsx";
import { Highlight, MathText, Mermaid } from "./code.tsx";
import { Badge, Button, Icon } from "./labels.tsx";
import { Attachments, Children, Resources } from "./lists.tsx";
import { Figure, Vimeo, YouTube } from "./media.tsx";
import { OpenAPI } from "./openapi.tsx";
import { Tree } from "./tree.tsx";
import { Include, Param, Ref, Relref, SiteParam } from "./values.tsx";

/** The built-in shortcodes, by name. */
export const SHORTCODES: ReadonlyMap<string, FunctionComponent<ShortcodeProps>> = new Map(Object.entries({
  attachments: Attachments,
  badge: Badge,
  button: Button,
  card: Card,
  cards: Cards,
  children: Children,
  details: Details,
  expand: Expand,
  figure: Figure,
  highlight: Highlight,
  icon: Icon,
  include: Include,
  math: MathText,
  mermaid: Mermaid,
  notice: Notice,
  openapi: OpenAPI,
  param: Param,
  ref: Ref,
  relref: Relref,
  resources: Resources,
  siteparam: SiteParam,
  tab: Tab,
  tabs: Tabs,
  tree: Tree,
  vimeo: Vimeo,
  youtube: YouTube,
}));

/** Hugo's functions that need a site. */
import type { Library } from "../go/functions/library.ts";
import { pageObject, siteObject } from "../objects/wrappers.ts";
import { type Run, running } from "../run.ts";
import { DATA, OS } from "./files.ts";
import { HUGO } from "./hugo.ts";
import { IMAGES } from "./images.ts";
import { OPENAPI } from "./openapi.ts";
import { REFLECT } from "./reflect.ts";
import { lacking } from "./refused.ts";
import { CSS, JS, RESOURCES } from "./resources.ts";
import { FMT, PARTIALS, TEMPLATES } from "./templates.ts";
import { LANG, TRANSFORM } from "./text.ts";
import { URLS } from "./urls.ts";

export const SITE_BOUND: Library<Run> = {
  globals: {
    page: () => pageObject(running().scope.page),
    site: () => siteObject(running().scope.page.language),
  },
  namespaces: {
    css: CSS,
    data: DATA,
    diagrams: { Goat: lacking },
    fmt: FMT,
    hugo: HUGO,
    images: IMAGES,
    js: JS,
    lang: LANG,
    openapi3: OPENAPI,
    os: OS,
    partials: PARTIALS,
    reflect: REFLECT,
    resources: RESOURCES,
    templates: { ...TEMPLATES, Inner: lacking },
    transform: { ...TRANSFORM, HighlightCodeBlock: lacking, HTMLToMarkdown: lacking, PortableText: lacking },
    urls: URLS,
  },
  aliases: {
    absLangURL: "urls.AbsLangURL",
    absURL: "urls.AbsURL",
    babel: "js.Babel",
    emojify: "transform.Emojify",
    errorf: "fmt.Errorf",
    erroridf: "fmt.Erroridf",
    fileExists: "os.FileExists",
    fingerprint: "resources.Fingerprint",
    getCSV: "data.GetCSV",
    getenv: "os.Getenv",
    getJSON: "data.GetJSON",
    highlight: "transform.Highlight",
    i18n: "lang.Translate",
    imageConfig: "images.Config",
    inner: "templates.Inner",
    markdownify: "transform.Markdownify",
    minify: "resources.Minify",
    partial: "partials.Include",
    partialCached: "partials.IncludeCached",
    postCSS: "css.PostCSS",
    readDir: "os.ReadDir",
    readFile: "os.ReadFile",
    ref: "urls.Ref",
    relLangURL: "urls.RelLangURL",
    relref: "urls.RelRef",
    relURL: "urls.RelURL",
    T: "lang.Translate",
    toCSS: "css.Sass",
    warnf: "fmt.Warnf",
    warnidf: "fmt.Warnidf",
  },
};

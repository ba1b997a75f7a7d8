/** Which of highlight.js's grammars a fence's language means. */

/**
 * Hugo's names for each grammar, those of languages that it reads well enough, and the commonest of
 * highlight.js's own, since finding any other of these means loading all grammars.
 */
export const OTHER_NAMES: Readonly<Record<string, string>> = {
  "1c": "ones onesenterprise 1s",
  actionscript: "as3 actionscript3",
  ada: "ada95 ada2005",
  apache: "aconf htaccess",
  awk: "gawk mawk nawk",
  bash:
    "shell sh zsh ksh csh tcsh fish fishshell shell-script shellscript ebuild pkgbuild bashrc zshrc env dotenv",
  basic: "qbasic",
  clojure: "fennel fnl janet",
  coffeescript: "coffee-script",
  cpp: "c++ cuda cu metal",
  csharp: "c# cs",
  delphi: "objectpascal",
  diff: "udiff",
  django: "jinja2 j2 liquid nunjucks njk",
  dockerfile: "containerfile",
  dos: "batchfile dosbatch winbatch",
  dts: "devicetree",
  erb: "html+erb html+ruby rhtml",
  fortran: "fortranfixed",
  freedesktop: "desktop_entry",
  gherkin: "cucumber",
  glsl: "hlsl",
  go: "golang templ",
  graphql: "graphqls",
  handlebars: "go-template go-text-template gotemplate gotmpl mustache",
  haxe: "hxsl",
  ini: "toml cfg dosini editorconfig gitconfig pacmanconf",
  javascript: "js jsx react jsonnet",
  json: "jsonc jsonl ndjson geojson",
  julia: "jl",
  lisp: "common-lisp cl emacs elisp emacs-lisp emacslisp",
  lua: "luau",
  makefile: "mf bsdmake",
  markdown: "md mdx",
  mathematica: "nb",
  matlab: "octave",
  nim: "nimrod",
  nsis: "nsi nsh",
  objectivec: "objective-c",
  perl: "raku perl6 pl6",
  pgsql: "plpgsql pl/pgsql psql",
  // Terraform's comments, strings, numbers and calls are all PHP's too.
  php: "php3 php4 php5 terraform tf tfvars hcl",
  "php-template": "phtml",
  powershell: "posh psm1 psd1",
  properties: "java-properties",
  python: "py python3 py3 python2 py2 sage starlark bazel cython pyx pyrex gdscript gdscript3 gd gd3 mojo",
  qml: "qbs",
  r: "splus s",
  reasonml: "reason",
  ruby: "rb duby",
  rust: "rs",
  scheme: "racket rkt",
  scss: "sass",
  shell: "console shell-session bash-session sh-session",
  smalltalk: "squeak",
  sql: "mysql mariadb tsql t-sql transact-sql plsql sqlite cql cassandra materialize mzsql",
  typescript: "ts tsx",
  vbnet: "vb.net",
  verilog: "systemverilog",
  vim: "viml vimscript",
  wasm: "wat wast",
  x86asm: "asm nasm tasm gas",
  xml: "html htm xaml xslt go-html-template vue vuejs svelte astro ng2 angular2",
  yaml: "yml yaml+jinja ansible salt sls",
};

const GRAMMARS: ReadonlyMap<string, string> = new Map(
  Object.entries(OTHER_NAMES).flatMap(([grammar, names]) => names.split(" ").map((name) => [name, grammar])),
);

/** @param typed In lower case. It may be a file's name, or have more after it: `rust,ignore`, `js:app.js`, `js=`. */
export function grammarOf(typed: string): string {
  // Prism's names are `language-js` and `diff-js`.
  const [name] = typed.replace(/^lang(uage)?-|^(diff)-.*/, "$2").split(/[,:=]/);
  const ending = name.slice(name.lastIndexOf(".") + 1);
  return GRAMMARS.get(name) ?? GRAMMARS.get(ending) ?? ending;
}

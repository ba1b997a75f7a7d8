/** The names that Hextra (after Heroicons), Congo and Blowfish have for icons, each with Font Awesome's. */
const PAIRS = `
  academic-cap:graduation-cap adjustments:sliders annotation:message arrow-path:arrows-rotate
  arrow-narrow-down:arrow-down-long arrow-narrow-left:arrow-left-long arrow-narrow-right:arrow-right-long
  arrow-narrow-up:arrow-up-long arrow-sm-down:arrow-down arrow-sm-left:arrow-left arrow-sm-right:arrow-right
  arrow-sm-up:arrow-up arrows-expand:expand at-symbol:at badge-check:certificate beaker:flask
  bookmark-alt:bookmark card:id-card cards:clone cash:money-bill chart-square-bar:chart-column chat:comment
  chat-alt:message chat-alt-2:comments chevron-double-down:angles-down chevron-double-left:angles-left
  chevron-double-right:angles-right chevron-double-up:angles-up chip:microchip clipboard-copy:paste
  collection:layer-group color-swatch:swatchbook contrast:circle-half-stroke cube-transparent:cube
  currency-dollar:dollar-sign currency-euro:euro-sign currency-pound:sterling-sign currency-yen:yen-sign
  cursor-click:arrow-pointer desktop-computer:desktop device-mobile:mobile-screen device-tablet:tablet-screen-button
  document:file document-add:file-circle-plus document-download:file-arrow-down document-duplicate:copy
  document-remove:file-circle-minus document-report:file-contract document-search:file-circle-query
  document-text:file-lines dots-horizontal:ellipsis dots-vertical:ellipsis-vertical duplicate:clone email:envelope
  emoji-happy:face-smile emoji-sad:face-frown eye-off:eye-slash finger-print:fingerprint folder-add:folder-plus
  folder-remove:folder-minus globe-alt:globe hamburger-menu:bars identification:id-card inbox-in:inbox
  information-circle:circle-info library:building-columns light-bulb:lightbulb lightning-bolt:bolt
  location-marker:location-dot lock-closed:lock login:right-to-bracket logout:right-from-bracket mail:envelope
  mail-open:envelope-open menu:bars music-note:music office-building:building one:1 paper-airplane:paper-plane
  paper-clip:paperclip photograph:image presentation-chart-bar:chart-column presentation-chart-line:chart-line
  printer:print puzzle:puzzle-piece query-mark-circle:circle-query rewind:backward save-as:floppy-disk
  scale:scale-balanced search-circle:magnifying-glass selector:sort shield-check:shield-halved
  shield-exclamation:shield-halved sort-ascending:arrow-up-short-wide sort-descending:arrow-down-wide-short
  sparkles:wand-magic-sparkles speakerphone:bullhorn status-online:tower-broadcast support:life-ring
  switch-horizontal:right-left switch-vertical:up-down template:table-columns thumb-down:thumbs-down
  thumb-up:thumbs-up translate:language trending-down:arrow-trend-down trending-up:arrow-trend-up
  user-add:user-plus user-remove:user-minus variable:square-root-variable view-boards:table-columns
  view-grid:table-cells-large view-list:list wrench-screwdriver:screwdriver-wrench x-circle:circle-xmark
  zoom-in:magnifying-glass-plus zoom-out:magnifying-glass-minus`;

export const OTHER_NAMES: ReadonlyMap<string, string> = new Map(
  PAIRS.trim().split(/\s+/).map((pair) => pair.split(":") as [string, string]),
);

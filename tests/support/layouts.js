/** The source of a layout whose page is some JSX and nothing else. */
export const layout = (jsx, imports = "") =>
  `${imports}\nexport default ({ page, site, children }) => <html><body>${jsx}</body></html>;`;

/** What a plugin can change in how a project becomes a site. */
import type { Project } from "../project/project.ts";

export interface SiteHooks {
  pageTrees?(project: Project): undefined;
}

// Installs the whole workspace, unless it is up to date.
import { installWorkspace } from "./workspace.js";

installWorkspace("all");

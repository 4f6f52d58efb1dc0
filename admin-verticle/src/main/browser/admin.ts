import { enhanceEntryForm } from "./entry-form";
import { enhanceForm } from "./forms";

document.querySelectorAll<HTMLFormElement>("form[data-api]").forEach(enhanceForm);
document.querySelectorAll<HTMLFormElement>("form[data-entries]").forEach(enhanceEntryForm);
